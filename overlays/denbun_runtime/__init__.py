"""Reads, checks and writes the dataclasses that `codegen` makes from an XML schema. It knows no schema itself.

Its interface is each module's `__all__`. It serves `denbun` and `denbun_models`, and is no public API.

| Module | For | Job |
|---|---|---|
| `model`, `metadata`, `scalars`, `errors`, `writing` | generated code | what classes and writers are made of |
| `document`, `extension`, `to_xml`, `dicts` | denbun | a document from XML, and any model to XML and as JSON |
| `abridged`, `pydantic_hooks` | denbun | reprs that fit a screen, and objects as pydantic fields |
| `shape`, `structure`, `salvage` | denbun | what the schema expects, where a document departs, and what is left |
| `search`, `parts` | the runtime | the models below a model, and a model outside its document |
| `reader`, `compiled_reader`, `unknown`, `grafting` | the runtime | the two readers, and parts beyond the schema |

In return it expects of a generated package:

- Each class is a `Model` with slots. Its `Meta` has its `namespace`, and the root's has its `name` too.
- Each field has its metadata from `metadata`.
- The package itself has the root class, and a class's `__module__` is the public module that has it.
- `_writers.<module>` has `WRITERS`, by the names of its classes, and the `PREFIXES` that they use, by namespace.
"""
