"""Turns xsdata's class model of the XSDs into the `Schema` that the templates render."""

import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from xsdata.codegen.models import Attr, Class
from xsdata.codegen.transformer import ResourceTransformer
from xsdata.models.config import GeneratorConfig

from codegen.editions import edition_dates
from codegen.errors import GenerationError
from codegen.model import PYTHON_TYPES, Enum, Field, Model, Module, Reference, Role, Scalar, Schema
from codegen.naming import Naming, snake_case
from codegen.preflight import Locations, preflight


def compile_schema(xsds: Mapping[str, bytes], naming: Naming) -> Schema:
    locations = preflight(xsds)
    editions = {name: edition_dates(xsds.values(), each["namespace"]) for name, each in naming.modules.items()}
    return _Compiler(_analyse(xsds), naming, locations).schema(editions)


def _analyse(xsds: Mapping[str, bytes]) -> list[Class]:
    transformer = ResourceTransformer(config=GeneratorConfig())
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary).resolve()
        for name, data in xsds.items():
            (folder / name).write_bytes(data)
        transformer.process_schemas([(folder / name).as_uri() for name in sorted(xsds)])
    return transformer.analyze_classes(transformer.classes)


def _local_name(qname: str) -> str:
    return qname.rpartition("}")[2]


def _is_blank_enum(source: Class) -> bool:
    return source.is_enumeration and [attr.default for attr in source.attrs] == [""]


class _Compiler:
    def __init__(self, classes: list[Class], naming: Naming, locations: Locations) -> None:
        self.elements = {source.qname: source for source in classes if source.is_element}
        self.types = {source.qname: source for source in classes if not source.is_element}
        self.naming = naming
        self.error = locations.error
        self.module_names = {settings["namespace"]: name for name, settings in naming.modules.items()}
        self.models: dict[str, Model] = {}
        self.in_progress: set[str] = set()
        self.class_owners: dict[Reference, str] = {}

    def schema(self, editions: Mapping[str, dict[str, str]]) -> Schema:
        for qname, source in sorted(self.types.items()):
            if source.is_complex_type:
                self.compile_model(qname)
        root_module, _, root_name = self.naming.root.partition(".")
        bodies = tuple(
            self.global_element(name, settings["body"])
            for name, settings in self.naming.modules.items()
            if "body" in settings
        )
        root = self.global_element(root_module, root_name).model
        assert root is not None
        modules = tuple(self.module(name, editions[name]) for name in self.naming.modules)
        return Schema(modules, root, root_name, bodies)

    def global_element(self, module: str, name: str) -> Field:
        namespace = self.naming.modules[module]["namespace"]
        source = self.elements.get(f"{{{namespace}}}{name}")
        if source is None or not source.extensions:
            raise GenerationError(f"naming.toml: no XSD declares the element {name} in {namespace}")
        target = self.reference(source.extensions[0].type.qname)
        return Field("body", "element", name, namespace, target, 1, 1)

    def module(self, name: str, editions: dict[str, str]) -> Module:
        settings = self.naming.modules[name]
        scope = f"{{{settings['namespace']}}}"
        enums = [
            self.enum(source)
            for qname, source in sorted(self.types.items())
            if qname.startswith(scope) and source.is_enumeration and not _is_blank_enum(source)
        ]
        models = [model for qname, model in self.models.items() if qname.startswith(scope)]
        prefix = settings.get("prefix", "")
        return Module(
            name,
            settings["namespace"],
            prefix,
            settings["summary"],
            tuple(enums),
            tuple(models),
            editions,
            settings.get("defer_for", ""),
        )

    def reference(self, qname: str) -> Reference:
        source = self.types[qname]
        module = self.module_names.get(source.target_namespace or "")
        if module is None:
            raise self.error(qname, "", f"add the namespace {source.target_namespace} to naming.toml")
        name = self.naming.class_name(module, source.name)
        if source.is_enumeration:
            name = self.naming.enums.get(f"{module}.{source.name}", {}).get("name", "")
            if not name:
                raise self.error(qname, "", f'name it under [enums."{module}.{source.name}"] in naming.toml')
        owner = self.class_owners.setdefault(Reference(module, snake_case(name)), qname)
        if owner != qname or not name.isidentifier():
            raise self.error(qname, "", f"the class name {name!r} is unusable or taken by {_local_name(owner)}")
        return Reference(module, name)

    def enum(self, source: Class) -> Enum:
        reference = self.reference(source.qname)
        members = self.naming.enums[f"{reference.module}.{source.name}"]["members"]
        values = [str(attr.default) for attr in source.attrs]
        if unnamed := [value for value in values if value not in members.values()]:
            raise self.error(source.qname, "", f"name the value {unnamed[0]!r} in naming.toml")
        builtin = _local_name(source.attrs[0].types[0].qname)
        if PYTHON_TYPES.get(builtin) != "str":
            raise self.error(source.qname, "", f"an enumeration of {builtin} is not supported")
        present = {name: value for name, value in members.items() if value in values}
        return Enum(reference.name, source.name, builtin, present)

    def compile_model(self, qname: str) -> None:
        if qname in self.models:
            return
        source = self.types[qname]
        if qname in self.in_progress:
            raise self.error(qname, "", "a type that contains itself is not supported")
        if source.extensions or source.inner:
            raise self.error(qname, "", "a type that extends a complex or anonymous type is not supported")
        self.in_progress.add(qname)
        fields: list[Field] = []
        for attr in source.attrs:
            if not attr.is_wildcard or attr.namespace == "##other":
                fields.append(self.field(source, attr, taken=fields))
        points = tuple(self.extension_points(source))
        self.models[qname] = Model(self.reference(qname).name, source.name, tuple(fields), points)

    def extension_points(self, source: Class) -> Iterator[tuple[int, str]]:
        for index, attr in enumerate(source.attrs):
            if attr.is_wildcard and attr.namespace != "##other":
                yield sum(earlier.is_element for earlier in source.attrs[:index]), attr.namespace or ""

    def field(self, owner: Class, attr: Attr, taken: list[Field]) -> Field:
        field = self.unchecked_field(owner, attr)
        reference = self.reference(owner.qname)
        problem = None
        rivals = [each for each in (*taken, field) if each.name == field.name]
        if not field.name.isidentifier() or len(rivals) > 1:
            keys = " and ".join(f'"{reference.module}.{reference.name}.{each.xml_name}"' for each in rivals)
            problem = f"{keys} cannot be called {field.name!r}: name the NEW one under [fields] in naming.toml"
        elif field.nillable and (field.model or field.repeats or not field.required):
            problem = "nillable is supported only on a required, single element of a simple type"
        elif isinstance(field.target, Scalar) and field.target.may_be_empty and field.role != "content":
            problem = "a number that may be empty is supported only as simple content"
        elif isinstance(field.target, Scalar) and field.target.is_token_list and field.repeats:
            problem = "a repeated xs:list is not supported"
        elif field.model:
            home = self.naming.modules[field.model.module]
            if home["namespace"] != field.namespace and "prefix" not in home:
                problem = f"a type from another namespace needs a prefix for {field.model.module} in naming.toml"
        if problem:
            raise self.error(owner.qname, attr.local_name, problem)
        return field

    def unchecked_field(self, owner: Class, attr: Attr) -> Field:
        if attr.is_wildcard:
            return Field("body", "body", "Body", "", Scalar("string"), 1, 1)
        target = self.target(owner, attr)
        if not (attr.is_element or attr.is_attribute):
            return Field("value", "content", "", "", target, 1, 1)
        role: Role = "element" if attr.is_element else "attribute"
        limits = attr.restrictions
        max_occurs = None if limits.max_occurs == sys.maxsize else limits.max_occurs or 1
        is_list = max_occurs != 1 or bool(limits.tokens)
        reference = self.reference(owner.qname)
        return Field(
            name=self.naming.field_name(f"{reference.module}.{reference.name}", attr.local_name, is_list=is_list),
            role=role,
            xml_name=attr.local_name,
            namespace=attr.namespace or "",
            target=target,
            min_occurs=limits.min_occurs or 0,
            max_occurs=max_occurs,
            nillable=bool(limits.nillable),
        )

    def target(self, owner: Class, attr: Attr) -> Reference | Scalar:
        builtins = [_local_name(each.qname) for each in attr.types if each.native]
        named = [self.named_type(each.qname) for each in attr.types if not each.native]
        if len(named) == 1 and named[0].is_complex_type and attr.is_element:
            self.compile_model(named[0].qname)
            return self.reference(named[0].qname)

        pattern, is_token_list = attr.restrictions.pattern, bool(attr.restrictions.tokens)
        enums = [source for source in named if source.is_enumeration and not _is_blank_enum(source)]
        if len(builtins) == 1 and builtins[0] in PYTHON_TYPES:
            python_type = PYTHON_TYPES[builtins[0]]
            if not named and (python_type == "str" or not (is_token_list or pattern)):
                return Scalar(builtins[0], pattern=pattern, is_token_list=is_token_list)
            if len(named) == 1 and _is_blank_enum(named[0]) and python_type in ("int", "float"):
                return Scalar(builtins[0], may_be_empty=True)
        if len(enums) == len(named) == 1 and not is_token_list and builtins == (["string"] if pattern else []):
            return Scalar(self.enum(enums[0]).builtin, self.reference(enums[0].qname), pattern)
        raise self.error(owner.qname, attr.local_name, "this union, list or restriction is not supported")

    def named_type(self, qname: str) -> Class:
        if qname in self.types:
            return self.types[qname]
        element = self.elements[qname]
        if not element.extensions:
            raise self.error(qname, "", "a global element of a simple type is not supported")
        return self.types[element.extensions[0].type.qname]
