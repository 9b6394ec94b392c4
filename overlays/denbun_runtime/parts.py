"""What a model needs to stand alone, outside its document: a name for its class, and one for its element."""

import sys
from collections.abc import Iterator

from denbun_runtime.model import Model
from denbun_runtime.shape import Body, Part, per_class, shape_of

__all__ = ["class_named", "module_of", "name_of", "root_of", "tag_of"]


def module_of(model: type[Model]) -> str:
    return shape_of(model).model.__module__.rpartition(".")[2]


def name_of(model: type[Model]) -> str:
    """As in `seis.Earthquake`."""
    return f"{module_of(model)}.{shape_of(model).model.__name__}"


def class_named(name: object, root: type[Model]) -> type[Model] | None:
    return next((model for model in _tags_by_class(root_of(root)) if name_of(model) == name), None)


@per_class
def root_of(model: type[Model]) -> type[Model]:
    package = sys.modules[shape_of(model).model.__module__.rpartition(".")[0]]
    # By name, because the package loads its root on first use. It lists its modules last, so those stay unloaded.
    members: Iterator[type[Model]] = (getattr(package, name) for name in package.__all__)
    return next(each for each in members if hasattr(getattr(each, "Meta", None), "name"))


def tag_of(model: type[Model]) -> str:
    """The element that the class stands for. One that stands for several has its own name, to claim none of them."""
    shape, root = shape_of(model), root_of(model)
    if shape.model is root:
        return shape.tag
    tags = _tags_by_class(root).get(shape.model, set())
    return next(iter(tags)) if len(tags) == 1 else f"{{{shape.namespace}}}{shape.model.__name__}"


@per_class
def _tags_by_class(root: type[Model]) -> dict[type[Model], set[str]]:
    tags: dict[type[Model], set[str]] = {}
    waiting = [root]
    while waiting:
        shape = shape_of(waiting.pop())
        children: dict[str, Part | Body] = {**shape.elements, **shape.bodies}
        for tag, below in children.items():
            if model := below.model:
                if model not in tags:
                    waiting.append(model)
                tags.setdefault(model, set()).add(tag)
    return tags
