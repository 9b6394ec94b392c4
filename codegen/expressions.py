"""The Python expressions that the templates need for a field, as seen from one module."""

from dataclasses import dataclass

from codegen.model import PYTHON_TYPES, Field, Model, Module, Reference, Scalar, Schema
from codegen.naming import snake_case

PACKAGE = "denbun_models"


@dataclass(frozen=True)
class Expressions:
    schema: Schema
    module: Module

    def imported_modules(self, *, models_only: bool = False) -> list[str]:
        targets = [field.target for model in self.module.models for field in model.fields]
        references = [target for target in targets if isinstance(target, Reference)]
        if not models_only:
            references += [target.enum for target in targets if isinstance(target, Scalar) and target.enum]
        return sorted({reference.module for reference in references} - {self.module.name})

    def class_path(self, reference: Reference) -> str:
        return reference.name if reference.module == self.module.name else f"{reference.module}.{reference.name}"

    def item_type(self, field: Field) -> str:
        target = field.target
        if field.role == "body":
            bodies = [f"{PACKAGE}.{body.model.module}.{body.model.name}" for body in self.schema.bodies if body.model]
            return '"' + " | ".join([*bodies, "UnknownElement"]) + '"'
        if isinstance(target, Reference):
            return self.class_path(target)
        if target.enum:
            return f"{self.class_path(target.enum)} | str"
        return "list[str]" if target.is_token_list else PYTHON_TYPES[target.builtin]

    def annotation(self, field: Field, owner: Model) -> str:
        item = self.item_type(field)
        if any(other.name == item for other in owner.fields):
            item = f"builtins.{item}"  # a field such as `int` hides the built-in in its class
        if field.repeats:
            return f"list[{item}]"
        may_be_empty = isinstance(field.target, Scalar) and field.target.may_be_empty
        return f"{item} | None" if may_be_empty or field.nillable or not field.required else item

    def declaration(self, field: Field) -> str:
        default = "" if field.required else "default_factory=list, " if field.repeats else "default=None, "
        return f"field({default}metadata={field.role}({', '.join(self._metadata(field))}))"

    def _metadata(self, field: Field) -> list[str]:
        if field.role == "body":
            bodies = [(body.model.module, body.model.name, body.tag) for body in self.schema.bodies if body.model]
            return [repr(PACKAGE), *map(repr, bodies)]
        target = field.target
        arguments = [] if field.role == "content" else [repr(field.xml_name)]
        options: dict[str, object] = {}
        if isinstance(target, Reference):
            arguments.append(self.class_path(target))
        else:
            arguments.append(repr(target.builtin))
            options |= {
                "pattern": target.pattern,
                "tokens": target.is_token_list,
                "empty": target.may_be_empty,
            }
        if field.role == "element":
            arguments += [str(field.min_occurs), str(field.max_occurs)]
            options["nillable"] = field.nillable
            if field.namespace != self.module.namespace:
                arguments.append(f"namespace={self.schema.module_of(field.namespace).name}.NAMESPACE")
        elif field.role == "attribute":
            options["required"] = field.required
        if isinstance(target, Scalar) and target.enum:
            arguments.append(f"enum={self.class_path(target.enum)}")
        return arguments + [f"{name}={value!r}" for name, value in options.items() if value]

    def writer(self, reference: Reference) -> str:
        home = "" if reference.module == self.module.name else f"{reference.module}_writes."
        return f"{home}write_{snake_case(reference.name)}"

    def write_scalar(self, field: Field, value: str, label: str) -> str:
        assert isinstance(field.target, Scalar)
        codec = _codec(field.target)
        if codec == "str":
            return f"{'quoted' if field.role == 'attribute' else 'escaped'}({value}, {label!r})"
        return f"spelled(scalars.spell_{codec}, {value}, {label!r})"

    def prefixed_name(self, field: Field) -> str:
        prefix = self.schema.module_of(field.namespace).prefix
        return f"{prefix}:{field.xml_name}" if prefix else field.xml_name

    def root_xmlns(self) -> str:
        prefixed = [f' xmlns:{each.prefix}="{each.namespace}"' for each in self.schema.modules if each.prefix]
        return f' xmlns="{self.module.namespace}"' + "".join(prefixed)

    def xmlns(self, field: Field) -> str:
        is_in_scope = field.namespace == self.module.namespace or self.schema.module_of(field.namespace).prefix
        return "" if is_in_scope else f' xmlns="{field.namespace}"'


def _codec(scalar: Scalar) -> str:
    if scalar.is_token_list:
        return "tokens"
    name = snake_case(PYTHON_TYPES[scalar.builtin])
    return f"{name}_or_none" if scalar.may_be_empty else name
