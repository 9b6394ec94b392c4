# cython: language_level=3, auto_pickle=False
"""The compiled twin of `reader`, for the usual case. It builds the models from expat's events, without a tree.

It has no verdict of its own. At anything unusual it gives up, and lxml and the reference reader start over. So it must
accept nothing that they would refuse, or read differently.
"""

cimport cython
from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Realloc
from cpython.object cimport PyObject
from cpython.pycapsule cimport PyCapsule_GetPointer
from cpython.ref cimport Py_INCREF, Py_XDECREF
from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.stdint cimport uint64_t, uintptr_t
from libc.string cimport memchr, memcmp, memcpy, strchr, strcmp, strcpy, strlen, strncmp

from denbun_runtime.expat cimport Expat, Parser

import re
from functools import partial
from pyexpat import expat_CAPI
from types import MemberDescriptorType

from denbun_runtime.errors import UnreadableError
from denbun_runtime.indentation import unindented
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import local_name, namespace_of, shape_of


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


REVISION = 3  # raise it with each change of this file, here and in `extension`

cdef Expat *expat = <Expat *>PyCapsule_GetPointer(expat_CAPI, "pyexpat.expat_CAPI")
if strcmp(expat.magic, "pyexpat.expat_CAPI 1.1") != 0 or <size_t>expat.size < sizeof(Expat):
    raise ImportError("pyexpat has an unknown C interface")

# The root comes first, so there is no DOCTYPE, and expat cannot take the bytes for UTF-16.
cdef object has_usual_start = re.compile(
    rb"""(?:<\?xml version=["']1\.0["'] encoding=["'](?:UTF|utf)-8["'](?: standalone="no")? ?\?>)?[ \t\r\n]*+<[A-Za-z]"""
).match
# Expat checks no namespace here, so only declarations that libxml2 is sure to accept are usual.
cdef object is_usual_declaration = re.compile(
    rb"xmlns(?::(?!xml)[a-z][a-z0-9_]*)?=http://(?!www\.w3\.org/(?:XML|2000)/)[A-Za-z0-9./_-]+"
).fullmatch


cdef enum:
    # Expat copies what it is given, so it gets pieces. A tag must end in each but the last. No text or tag is then
    # longer than two pieces, which is well within libxml2's 10 MB.
    PIECE = 250_000
    DEEPEST = 64
    MOST_PREFIXES = 32
    SEEN_BITS = 9
    LONGEST_SEEN = 40


# Plans: what each class expects.


cdef struct Field:
    # The pointers are borrowed from the plan's `owned`, and from `plans`.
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


cdef struct Name:
    const char *namespace
    const char *local


cdef inline bint is_same(const char *ours, const char *theirs) noexcept:
    return ours[0] == theirs[0] and strcmp(ours, theirs) == 0


cdef inline bint is_named(Field *field, Name name) noexcept:
    return is_same(field.name, name.local) and is_same(field.namespace, name.namespace)


@cython.final
cdef class Plan:
    """A class's shape, laid out for C: its content, attributes, elements and bodies, in that order."""

    cdef object model
    cdef Field root  # only its names, and only the root class has any
    cdef list owned
    cdef list sources
    cdef Field *fields
    cdef Field *content  # NULL unless the element's own text is a value
    cdef Py_ssize_t first_attribute, first_element, first_body, count, unknown_offset
    cdef bint validates

    def __cinit__(self, model, bint validates):
        shape = shape_of(model)
        self.model, self.validates, self.owned = model, validates, []
        self.name(&self.root, shape.tag)
        self.sources = [*shape.parts, *shape.bodies.values()]
        self.first_attribute = shape.content is not None
        self.first_element = self.first_attribute + len(shape.attributes)
        self.first_body = len(shape.parts)
        self.count = len(self.sources)
        self.unknown_offset = self.offset_of("unknown")
        self.fields = <Field *>PyMem_Calloc(self.count + 1, sizeof(Field))
        if self.fields == NULL:
            raise MemoryError
        self.content = self.fields if self.first_attribute else NULL
        for index, part in enumerate(shape.parts):
            self.lay_out_part(&self.fields[index], part)
        for index, body in enumerate(shape.bodies.values(), start=self.first_body):
            self.lay_out_body(&self.fields[index], body)

    def __dealloc__(self):
        PyMem_Free(self.fields)

    cdef int lay_out_part(self, Field *field, part) except -1:
        self.name(field, part.tag)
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
        self.name(field, body.tag)
        field.offset = self.offset_of("body")
        field.least, field.most, field.is_model = 1, 1, True
        return 0

    cdef int name(self, Field *field, str tag) except -1:
        cdef bytes namespace = namespace_of(tag).encode(), name = local_name(tag).encode()
        self.owned += [namespace, name]
        field.namespace, field.name = namespace, name
        return 0

    cdef Py_ssize_t offset_of(self, str name) except -1:
        descriptor = getattr(self.model, name)
        if type(descriptor) is not MemberDescriptorType or not issubclass(self.model, descriptor.__objclass__):
            raise TypeError(f"{self.model.__name__}.{name} is not a slot")
        return slot_offset(descriptor)

    cdef Plan below(self, Py_ssize_t index):
        if self.fields[index].plan == NULL:
            plan = plan_of(self.sources[index].model, self.validates)
            self.fields[index].plan = <PyObject *>plan
        return <Plan>self.fields[index].plan

    cdef Field *attribute(self, const char *name) except NULL:
        cdef Py_ssize_t index
        for index in range(self.first_attribute, self.first_element):
            if is_same(name, self.fields[index].name):
                return &self.fields[index]
        raise UnreadableError

    cdef Py_ssize_t find_element(self, Name name, Py_ssize_t previous) except -1:
        """Children nearly always come in the schema's order, so the search starts at the previous one."""
        cdef Py_ssize_t index
        for index in range(previous, self.count):
            if is_named(&self.fields[index], name):
                return index
        if self.validates or previous == self.first_element:
            raise UnreadableError
        return self.find_element(name, self.first_element)


# A plan in here is never replaced or dropped, so C may point to it without a reference.
cdef dict plans = {}


cdef Plan plan_of(model, bint validates):
    key = model, validates
    # Making a plan runs Python code, so two threads may both make one. `setdefault` gives both the first.
    return plans.get(key) or plans.setdefault(key, Plan(model, validates))


# Values: from a text to its object.


cdef struct Seen:
    PyObject *read
    PyObject *value  # owned
    size_t size
    char[LONGEST_SEEN] text


# Telegrams repeat a few texts thousands of times, so a recent one gives the same object again.
# No Python code runs while an entry is read or written, so no other thread can see half of one.
cdef Seen[1 << SEEN_BITS] seen
cdef uint64_t MIXER = 0x9E3779B97F4A7C15ULL


cdef object value_of(const char *text, size_t size, Field *field):
    if size > LONGEST_SEEN or not field.is_shared:
        return converted(PyUnicode_DecodeUTF8(text, size, NULL), field)
    cdef Seen *entry = &seen[place_of(text, size, field.read)]
    if entry.value != NULL and entry.size == size and entry.read == field.read and memcmp(entry.text, text, size) == 0:
        return <object>entry.value
    value = converted(PyUnicode_DecodeUTF8(text, size, NULL), field)
    cdef PyObject *replaced = entry.value
    Py_INCREF(value)
    entry.read, entry.value, entry.size = field.read, <PyObject *>value, size
    memcpy(entry.text, text, size)
    Py_XDECREF(replaced)
    return value


cdef inline object converted(object text, Field *field):
    return text if field.read == NULL else (<object>field.read)(text)


cdef inline size_t place_of(const char *text, size_t size, PyObject *read) noexcept:
    """A multiplicative hash of both ends of the text. Texts that differ only in the middle merely evict each other."""
    cdef uint64_t head = 0, tail = 0
    if size >= 8:
        memcpy(&head, text, 8)
        memcpy(&tail, text + size - 8, 8)
    elif size >= 4:
        memcpy(&head, text, 4)
        memcpy(&tail, text + size - 4, 4)
    elif size:
        head = <unsigned char>text[0] << 16 | <unsigned char>text[size // 2] << 8 | <unsigned char>text[size - 1]
    return ((head ^ <uintptr_t>read << 20) * MIXER + tail + size) * MIXER >> (64 - SEEN_BITS)


cdef object unindented_value_of(const char *text, size_t size, Field *field):
    """Nearly all are one line between two line breaks. The others are left to `unindented`."""
    cdef const char *end = text + size
    cdef const char *start
    cdef const char *line_end
    if size and text[0] == b"\n":
        start = after_indent(text + 1, end)
        line_end = <const char *>memchr(start, b"\n", end - start)
        if line_end != NULL and after_indent(line_end + 1, end) == end:
            return value_of(start, line_end - start, field)
    return converted(unindented(PyUnicode_DecodeUTF8(text, size, NULL)), field)


cdef inline const char *after_indent(const char *text, const char *end) noexcept:
    while text < end and text[0] in b" \t":
        text += 1
    return text


cdef inline bint is_blank(const char *text, int size) noexcept:
    cdef int index
    for index in range(size):
        if <unsigned char>text[index] > 32:  # XML has no other characters up to the space than blanks
            return False
    return True


# Namespaces. Expat could resolve them, but it copies a whole address for each attribute that has its prefix, and its
# C interface cannot stop it. A megabyte of input could then take gigabytes.


cdef struct Declaration:
    int depth  # of the element that has it
    size_t prefix_size
    char[16] prefix
    char[100] address


cdef struct Scope:
    Declaration[MOST_PREFIXES] declarations
    int count


cdef int declare(Scope *scope, bytes attribute, bytes address, int depth) except -1:
    if scope.count == MOST_PREFIXES or not is_usual_declaration(attribute + b"=" + address):
        raise UnreadableError
    cdef Declaration *declaration = &scope.declarations[scope.count]
    cdef bytes prefix = attribute[len(b"xmlns:") :]
    if <size_t>len(prefix) >= sizeof(declaration.prefix) or <size_t>len(address) >= sizeof(declaration.address):
        raise UnreadableError
    strcpy(declaration.prefix, prefix)
    strcpy(declaration.address, address)
    declaration.depth, declaration.prefix_size = depth, len(prefix)
    scope.count += 1
    return 0


cdef inline void leave(Scope *scope, int depth) noexcept:
    while scope.count and scope.declarations[scope.count - 1].depth >= depth:
        scope.count -= 1


cdef int resolve(Scope *scope, const char *tag, Name *name) except -1:
    cdef const char *colon = strchr(tag + 1, b":")
    cdef size_t size = 0 if colon == NULL else colon - tag
    cdef Declaration *declaration
    cdef int index
    for index in reversed(range(scope.count)):
        declaration = &scope.declarations[index]
        if declaration.prefix_size == size and (size == 0 or memcmp(declaration.prefix, tag, size) == 0):
            name.namespace, name.local = declaration.address, tag + size + (size > 0)
            return 0
    raise UnreadableError


cdef inline bint is_declaration(const char *attribute) noexcept:
    return attribute[0] == b"x" and strncmp(attribute, "xmlns", 5) == 0


# Reading: from events to models.


cdef struct Buffer:
    char *data
    size_t size, room


cdef inline int append(Buffer *buffer, const void *data, size_t size) except -1:
    cdef char *moved
    if buffer.size + size >= buffer.room:
        moved = <char *>PyMem_Realloc(buffer.data, 2 * (buffer.size + size) + 1024)
        if moved == NULL:
            raise MemoryError
        buffer.data, buffer.room = moved, 2 * (buffer.size + size) + 1024
    memcpy(buffer.data + buffer.size, data, size)
    buffer.size += size
    return 0


cdef inline PyObject **slot_at(PyObject *model, Py_ssize_t offset) noexcept:
    return <PyObject **>(<char *>model + offset)


cdef inline void fill(PyObject **empty_slot, object value) noexcept:
    Py_INCREF(value)
    empty_slot[0] = <PyObject *>value


cdef struct Open:
    # An element that is being read as a model, which its parent owns already.
    PyObject *model
    PyObject *plan
    Py_ssize_t previous  # the index of the field of its latest child


@cython.final
cdef class Reading:
    """The state of one document."""

    cdef Plan plan
    cdef object document
    cdef object error  # what ended the reading. The C interface cannot stop expat, so later events are ignored.
    cdef Open[DEEPEST] opened
    cdef int depth
    cdef Scope scope
    cdef Field *wanted  # the field whose text is being collected, if any
    cdef Buffer text
    cdef Buffer hidden  # the addresses of all models and lists, which are the document's unless there is an error
    cdef bint unindents, met_tag

    def __cinit__(self, Plan plan not None, bint unindents):
        self.plan, self.unindents = plan, unindents
        append(&self.text, b"", 0)  # so that an empty text has an address too

    def __dealloc__(self):
        PyMem_Free(self.text.data)
        PyMem_Free(self.hidden.data)

    cdef int feed(self, Parser parser, const char *xml, size_t size) except -1:
        cdef size_t piece
        while size:
            piece = min(size, <size_t>PIECE)
            self.met_tag = False
            is_well_formed = expat.Parse(parser, xml, <int>piece, piece == size) == 1
            if self.error is not None:
                raise self.error
            if not (is_well_formed and (self.met_tag or piece == size)):
                raise UnreadableError
            xml, size = xml + piece, size - piece
        return 0

    cdef int start(self, const char *tag, const char **attributes) except -1:
        cdef Name name
        self.met_tag, self.text.size = True, 0
        if self.wanted != NULL or self.depth == DEEPEST:
            raise UnreadableError
        cdef bint has_attributes = self.take_declarations(attributes)
        resolve(&self.scope, tag, &name)
        if self.depth == 0:
            if not is_named(&self.plan.root, name):
                raise UnreadableError
            self.document = self.open(self.plan, attributes)
            return 0
        cdef Open *parent = &self.opened[self.depth - 1]
        cdef Plan plan = <Plan>parent.plan
        parent.previous = plan.find_element(name, parent.previous)
        cdef Field *field = &plan.fields[parent.previous]
        if field.is_model:
            return self.store(parent.model, field, self.open(plan.below(parent.previous), attributes))
        if has_attributes:
            raise UnreadableError
        self.wanted = field
        return 0

    cdef bint take_declarations(self, const char **attributes) except -1:
        """Put an element's own in the place of those that have ended. Returns whether it has other attributes."""
        cdef bint has_others = False
        leave(&self.scope, self.depth)
        while attributes[0] != NULL:
            if is_declaration(attributes[0]):
                declare(&self.scope, attributes[0], attributes[1], self.depth)
            else:
                has_others = True
            attributes += 2
        return has_others

    cdef object open(self, Plan plan, const char **attributes):
        cdef Field *field
        model = self.hide(allocate(plan.model))
        while attributes[0] != NULL:
            if not is_declaration(attributes[0]):
                field = plan.attribute(attributes[0])
                self.store(<PyObject *>model, field, value_of(attributes[1], strlen(attributes[1]), field))
            attributes += 2
        self.opened[self.depth] = Open(<PyObject *>model, <PyObject *>plan, plan.first_element)
        self.depth += 1
        self.wanted = plan.content
        return model

    cdef int add_text(self, const char *text, int size) except -1:
        if self.wanted == NULL:
            raise UnreadableError
        return append(&self.text, text, size)

    cdef int end(self) except -1:
        cdef Open *innermost = &self.opened[self.depth - 1]
        cdef Field *field = self.wanted
        self.met_tag, self.wanted = True, NULL
        if field != NULL:
            if self.unindents:
                self.store(innermost.model, field, unindented_value_of(self.text.data, self.text.size, field))
            else:
                self.store(innermost.model, field, value_of(self.text.data, self.text.size, field))
            if field != (<Plan>innermost.plan).content:
                return 0  # a plain value has ended, and its model goes on
        self.depth -= 1
        return self.fill_in(innermost.model, <Plan>innermost.plan)

    cdef int store(self, PyObject *model, Field *field, object value) except -1:
        cdef PyObject **slot = slot_at(model, field.offset)
        if slot[0] == NULL:
            fill(slot, self.hide([value]) if field.repeats else value)
        elif field.repeats:
            (<list>slot[0]).append(value)
        else:
            raise UnreadableError
        return 0

    cdef int fill_in(self, PyObject *model, Plan plan) except -1:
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
                fill(slot, self.hide([]) if field.repeats else None)
            elif field.repeats:
                count = len(<list>slot[0])
                if count < field.least or (field.most and count > field.most):
                    raise UnreadableError
        fill(slot_at(model, plan.unknown_offset), ())
        return 0

    cdef object hide(self, object container):
        """The garbage collector would walk the growing document again and again, so it sees the parts at the end."""
        cdef PyObject *address = <PyObject *>container
        PyObject_GC_UnTrack(address)
        append(&self.hidden, &address, sizeof(address))
        return container

    cdef void reveal(self) noexcept:
        cdef size_t index
        for index in range(self.hidden.size // sizeof(PyObject *)):
            PyObject_GC_Track((<PyObject **>self.hidden.data)[index])


cdef void on_start(void *reading, const char *tag, const char **attributes) noexcept:
    if (<Reading>reading).error is None:
        try:
            (<Reading>reading).start(tag, attributes)
        except BaseException as error:
            (<Reading>reading).error = error


cdef void on_end(void *reading, const char *tag) noexcept:
    if (<Reading>reading).error is None:
        try:
            (<Reading>reading).end()
        except BaseException as error:
            (<Reading>reading).error = error


cdef void on_text(void *reading, const char *text, int size) noexcept:
    if (<Reading>reading).wanted == NULL and is_blank(text, size):
        return
    if (<Reading>reading).error is None:
        try:
            (<Reading>reading).add_text(text, size)
        except BaseException as error:
            (<Reading>reading).error = error


cdef void on_instruction(void *reading, const char *target, const char *data) noexcept:
    if (<Reading>reading).error is None:
        (<Reading>reading).error = UnreadableError


def read(bytes xml not None, model, bint validates=False, bint unindents=False):
    """The document, or `None` at anything unusual.

    With `validates`, what can be read but is not valid is unusual too: a wrong order, or an unlisted value.
    With `unindents`, each element's text goes through `unindented`.
    """
    if not has_usual_start(xml):
        return None
    cdef Reading reading = Reading(plan_of(model, validates), unindents)
    cdef Parser parser = expat.ParserCreate_MM("UTF-8", NULL, NULL)
    if parser == NULL:
        raise MemoryError
    try:
        expat.SetUserData(parser, <void *>reading)
        expat.SetElementHandler(parser, on_start, on_end)
        expat.SetCharacterDataHandler(parser, on_text)
        expat.SetProcessingInstructionHandler(parser, on_instruction)
        reading.feed(parser, xml, len(xml))
    except (UnreadableError, ScalarError):
        return None
    finally:
        expat.ParserFree(parser)
    reading.reveal()
    return reading.document
