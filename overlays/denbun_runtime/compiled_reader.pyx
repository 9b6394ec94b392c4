# cython: language_level=3, auto_pickle=False
"""The compiled twin of `reader`, for the usual case. It walks libxml2's nodes without making lxml's proxies.

At anything that it does not expect it raises `UnreadableError`, and the reference reader starts over.
"""

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF
from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.stdint cimport uint64_t
from libc.string cimport memcmp, memcpy, memset, strcmp, strlen
from lxml.includes cimport tree
from lxml.includes.etreepublic cimport LXML_VERSION_STRING, _Element

from functools import partial
from types import MemberDescriptorType

from denbun_runtime.errors import UnreadableError
from denbun_runtime.shape import shape_of


cdef extern from *:
    """
    #include <structmember.h>
    #define slot_offset(descriptor) (((PyMemberDescrObject *)(descriptor))->d_member->offset)
    #define allocate(model) (((PyTypeObject *)(model))->tp_alloc((PyTypeObject *)(model), 0))
    """
    Py_ssize_t slot_offset(object descriptor)
    object allocate(object model)
    void PyObject_GC_Track(PyObject *)
    void PyObject_GC_UnTrack(PyObject *)


BUILT_FOR_LXML = LXML_VERSION_STRING.decode()
REVISION = 1  # raise it with each change of this file, here and in `extension`


cdef struct Field:
    # The pointers are borrowed from the plan's `owned`.
    const char *name
    const char *namespace
    Py_ssize_t offset
    Py_ssize_t least
    Py_ssize_t most  # 0: no limit
    bint repeats
    bint is_model
    bint is_shared  # its values are immutable
    PyObject *read  # NULL: the text itself
    PyObject *plan  # NULL until an element of this class is met


cdef enum:
    SEEN_BITS = 9


cdef struct Seen:
    # A text of this document with its value. Both are borrowed: from the tree, and from the growing models.
    const char *text
    size_t size
    PyObject *read
    PyObject *value


cdef class Plan:
    """A class's shape, laid out for C: its content, attributes, elements and bodies, in that order."""

    cdef object model
    cdef list owned
    cdef list sources
    cdef Field *fields
    cdef Py_ssize_t first_attribute, first_element, first_body, count, unknown_offset
    cdef bint validates

    def __cinit__(self, model, bint validates):
        shape = shape_of(model)
        self.model, self.validates, self.owned = model, validates, []
        self.sources = [*shape.parts, *shape.bodies.values()]
        self.first_attribute = shape.content is not None
        self.first_element = self.first_attribute + len(shape.attributes)
        self.first_body = len(shape.parts)
        self.count = len(self.sources)
        self.unknown_offset = self.offset_of("unknown")
        self.fields = <Field *>PyMem_Calloc(self.count + 1, sizeof(Field))
        if self.fields == NULL:
            raise MemoryError
        for index, part in enumerate(shape.parts):
            self.lay_out_part(&self.fields[index], part)
        for index, body in enumerate(shape.bodies.values(), start=self.first_body):
            self.lay_out_body(&self.fields[index], body)

    def __dealloc__(self):
        PyMem_Free(self.fields)

    cdef int lay_out_part(self, Field *field, part) except -1:
        field.name, field.namespace = self.kept_text(part.xml_name), self.kept_text(part.namespace)
        field.offset = self.offset_of(part.name)
        field.least, field.most, field.repeats = part.min_occurs, part.max_occurs or 0, part.repeats
        field.is_model = part.model is not None
        field.is_shared = part.codec != "tokens"
        read = part.read
        if self.validates:
            from denbun_runtime.structure import has_facets, read_allowed

            if has_facets(part):
                read = partial(read_allowed, part)
        if read is not str:
            self.owned.append(read)
            field.read = <PyObject *>read
        return 0

    cdef int lay_out_body(self, Field *field, body) except -1:
        namespace, _, name = body.tag[1:].partition("}")
        field.name, field.namespace = self.kept_text(name), self.kept_text(namespace)
        field.offset = self.offset_of("body")
        field.least, field.most, field.is_model = 1, 1, True
        return 0

    cdef const char *kept_text(self, str text) except NULL:
        cdef bytes encoded = text.encode()
        self.owned.append(encoded)
        return encoded

    cdef Py_ssize_t offset_of(self, str name) except -1:
        descriptor = getattr(self.model, name)
        if type(descriptor) is not MemberDescriptorType or not issubclass(self.model, descriptor.__objclass__):
            raise TypeError(f"{self.model.__name__}.{name} is not a slot")
        return slot_offset(descriptor)

    cdef Plan plan_below(self, Py_ssize_t index):
        if self.fields[index].plan == NULL:
            plan = plan_of(self.sources[index].model, self.validates)
            self.owned.append(plan)
            self.fields[index].plan = <PyObject *>plan
        return <Plan>self.fields[index].plan


cdef dict plans = {}


cdef Plan plan_of(model, bint validates):
    if (model, validates) not in plans:
        plans[model, validates] = Plan(model, validates)
    return plans[model, validates]


def read(_Element root not None, model, bint validates=False):
    """With `validates`, it also stops at what can be read but is not valid: a wrong order, or an unlisted value."""
    cdef Plan plan = plan_of(model, validates)
    if root._c_node == NULL:
        raise UnreadableError
    cdef Seen[1 << SEEN_BITS] seen
    memset(seen, 0, sizeof(seen))
    # The collector would walk the growing document again and again, so it is shown the parts only at the end.
    document = read_model(root._c_node, plan, seen)
    track(<PyObject *>document, plan)
    return document


cdef object read_model(tree.xmlNode *node, Plan plan, Seen *seen):
    model = allocate(plan.model)
    PyObject_GC_UnTrack(<PyObject *>model)
    read_attributes(node, plan, model, seen)
    if plan.first_attribute:
        store(model, &plan.fields[0], value_of(node.children, &plan.fields[0], seen))
    else:
        read_children(node, plan, model, seen)
    fill_in(plan, model)
    return model


cdef int read_attributes(tree.xmlNode *node, Plan plan, object model, Seen *seen) except -1:
    cdef tree.xmlAttr *attribute = node.properties
    cdef Py_ssize_t index
    while attribute != NULL:
        if attribute.ns != NULL:
            raise UnreadableError
        for index in range(plan.first_attribute, plan.first_element):
            if strcmp(plan.fields[index].name, <const char *>attribute.name) == 0:
                store(model, &plan.fields[index], value_of(attribute.children, &plan.fields[index], seen))
                break
        else:
            raise UnreadableError
        attribute = attribute.next
    return 0


cdef int read_children(tree.xmlNode *node, Plan plan, object model, Seen *seen) except -1:
    cdef tree.xmlNode *child = node.children
    cdef Py_ssize_t index = plan.first_element
    cdef Field *field
    while child != NULL:
        if child.type == tree.XML_ELEMENT_NODE:
            index = find_element(child, plan, index)
            field = &plan.fields[index]
            if field.is_model:
                store(model, field, read_model(child, plan.plan_below(index), seen))
            elif child.properties == NULL:
                store(model, field, value_of(child.children, field, seen))
            else:
                raise UnreadableError
        elif child.type != tree.XML_TEXT_NODE or not is_blank(<const char *>child.content):
            raise UnreadableError
        child = child.next
    return 0


cdef Py_ssize_t find_element(tree.xmlNode *node, Plan plan, Py_ssize_t previous) except -1:
    """Children nearly always come in the schema's order, so the search starts at the previous one."""
    cdef Py_ssize_t index
    for index in range(previous, plan.count):
        if is_named(node, &plan.fields[index]):
            return index
    if not plan.validates:
        for index in range(plan.first_element, previous):
            if is_named(node, &plan.fields[index]):
                return index
    raise UnreadableError


cdef inline bint is_named(tree.xmlNode *node, Field *field) noexcept:
    return (
        field.name[0] == <char>node.name[0]
        and strcmp(field.name, <const char *>node.name) == 0
        and node.ns != NULL
        and node.ns.href != NULL
        and strcmp(field.namespace, <const char *>node.ns.href) == 0
    )


cdef inline bint is_blank(const char *text) noexcept:
    if text == NULL:
        return True
    while text[0] in b" \n\t\r":
        text += 1
    return text[0] == 0


cdef object value_of(tree.xmlNode *content, Field *field, Seen *seen):
    """`content` is the first child of an element or attribute that should hold only text.

    A telegram repeats a few texts thousands of times, so a recent one gives the same object again.
    """
    cdef const char *text
    if content == NULL:
        text = ""
    elif content.type == tree.XML_TEXT_NODE and content.next == NULL and content.content != NULL:
        text = <const char *>content.content
    else:
        raise UnreadableError
    cdef size_t size = strlen(text)
    cdef Seen *entry = &seen[place_of(text, size)]
    if entry.text != NULL and entry.size == size and entry.read == field.read and memcmp(entry.text, text, size) == 0:
        return <object>entry.value
    value = PyUnicode_DecodeUTF8(text, size, NULL)
    if field.read != NULL:
        value = (<object>field.read)(value)
    if field.is_shared:
        entry[0] = Seen(text, size, field.read, <PyObject *>value)
    return value


cdef inline size_t place_of(const char *text, size_t size) noexcept:
    """A multiplicative hash of the text, eight bytes at a time."""
    cdef uint64_t mixed = size, word = 0
    cdef size_t start = 0
    while start + 8 <= size:
        memcpy(&word, text + start, 8)
        mixed = (mixed ^ word) * 0x9E3779B97F4A7C15ULL
        start += 8
    word = 0
    while start < size:
        word = word << 8 | <unsigned char>text[start]
        start += 1
    return (mixed ^ word) * 0x9E3779B97F4A7C15ULL >> (64 - SEEN_BITS)


cdef inline PyObject **slot_at(object model, Py_ssize_t offset) noexcept:
    return <PyObject **>(<char *><PyObject *>model + offset)


cdef inline void fill(PyObject **empty_slot, object value) noexcept:
    Py_INCREF(value)
    empty_slot[0] = <PyObject *>value


cdef inline list untracked(list items):
    PyObject_GC_UnTrack(<PyObject *>items)
    return items


cdef int store(object model, Field *field, object value) except -1:
    cdef PyObject **slot = slot_at(model, field.offset)
    if slot[0] == NULL:
        fill(slot, untracked([value]) if field.repeats else value)
    elif field.repeats:
        (<list>slot[0]).append(value)
    else:
        raise UnreadableError
    return 0


cdef int fill_in(Plan plan, object model) except -1:
    """Give absent fields their defaults, and check the counts."""
    cdef Field *field
    cdef PyObject **slot
    cdef Py_ssize_t index, count
    for index in range(plan.count):
        field = &plan.fields[index]
        slot = slot_at(model, field.offset)
        if slot[0] == NULL:
            if field.least:
                raise UnreadableError
            fill(slot, untracked([]) if field.repeats else None)
        elif field.repeats:
            count = len(<list>slot[0])
            if count < field.least or (field.most and count > field.most):
                raise UnreadableError
    fill(slot_at(model, plan.unknown_offset), ())
    return 0


cdef void track(PyObject *model, Plan plan) noexcept:
    """Hand a finished model, and the models and lists below it, to the garbage collector."""
    cdef Py_ssize_t index
    cdef Field *field
    cdef PyObject *value
    PyObject_GC_Track(model)
    for index in range(plan.first_element, plan.first_body):
        field = &plan.fields[index]
        value = slot_at(<object>model, field.offset)[0]
        if field.repeats:
            PyObject_GC_Track(value)
            if field.is_model:
                for each in <list>value:
                    track(<PyObject *>each, <Plan>field.plan)
        elif field.is_model and value != <PyObject *>None:
            track(value, <Plan>field.plan)
    for index in range(plan.first_body, plan.count):
        field = &plan.fields[index]
        value = slot_at(<object>model, field.offset)[0]
        if field.plan != NULL and type(<object>value) is (<Plan>field.plan).model:
            track(value, <Plan>field.plan)
