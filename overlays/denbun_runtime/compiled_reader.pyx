# cython: language_level=3, auto_pickle=False
"""The compiled twin of `reader`, for the usual case. It walks libxml2's nodes without making lxml's proxies.

At anything that it does not expect it raises `UnreadableError`, and the reference reader starts over.
"""

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF
from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.string cimport strcmp, strlen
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


BUILT_FOR_LXML = LXML_VERSION_STRING.decode()


cdef struct Field:
    # The pointers are borrowed from the plan's `owned`.
    const char *name
    const char *namespace
    Py_ssize_t offset
    Py_ssize_t least
    Py_ssize_t most  # 0: no limit
    bint repeats
    bint is_model
    PyObject *read  # NULL: the text itself
    PyObject *plan  # NULL until an element of this class is met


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
    return read_model(root._c_node, plan)


cdef object read_model(tree.xmlNode *node, Plan plan):
    model = allocate(plan.model)
    read_attributes(node, plan, model)
    if plan.first_attribute:
        store(model, &plan.fields[0], value_of(node.children, &plan.fields[0]))
    else:
        read_children(node, plan, model)
    fill_in(plan, model)
    return model


cdef int read_attributes(tree.xmlNode *node, Plan plan, object model) except -1:
    cdef tree.xmlAttr *attribute = node.properties
    cdef Py_ssize_t index
    while attribute != NULL:
        if attribute.ns != NULL:
            raise UnreadableError
        for index in range(plan.first_attribute, plan.first_element):
            if strcmp(plan.fields[index].name, <const char *>attribute.name) == 0:
                store(model, &plan.fields[index], value_of(attribute.children, &plan.fields[index]))
                break
        else:
            raise UnreadableError
        attribute = attribute.next
    return 0


cdef int read_children(tree.xmlNode *node, Plan plan, object model) except -1:
    cdef tree.xmlNode *child = node.children
    cdef Py_ssize_t index = plan.first_element
    cdef Field *field
    while child != NULL:
        if child.type == tree.XML_ELEMENT_NODE:
            index = find_element(child, plan, index)
            field = &plan.fields[index]
            if field.is_model:
                store(model, field, read_model(child, plan.plan_below(index)))
            elif child.properties == NULL:
                store(model, field, value_of(child.children, field))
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


cdef object value_of(tree.xmlNode *content, Field *field):
    """`content` is the first child of an element or attribute that should hold only text."""
    if content == NULL:
        text = ""
    elif content.type == tree.XML_TEXT_NODE and content.next == NULL and content.content != NULL:
        text = PyUnicode_DecodeUTF8(<const char *>content.content, strlen(<const char *>content.content), NULL)
    else:
        raise UnreadableError
    if field.read == NULL:
        return text
    return (<object>field.read)(text)


cdef inline PyObject **slot_at(object model, Py_ssize_t offset) noexcept:
    return <PyObject **>(<char *><PyObject *>model + offset)


cdef inline void fill(PyObject **empty_slot, object value) noexcept:
    Py_INCREF(value)
    empty_slot[0] = <PyObject *>value


cdef int store(object model, Field *field, object value) except -1:
    cdef PyObject **slot = slot_at(model, field.offset)
    if slot[0] == NULL:
        fill(slot, [value] if field.repeats else value)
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
            fill(slot, [] if field.repeats else None)
        elif field.repeats:
            count = len(<list>slot[0])
            if count < field.least or (field.most and count > field.most):
                raise UnreadableError
    fill(slot_at(model, plan.unknown_offset), ())
    return 0
