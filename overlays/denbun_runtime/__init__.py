"""Reads, checks and writes the dataclasses that `codegen` makes from an XML schema. It knows no schema itself.

Its interface is each module's `__all__`. It serves `denbun` and `denbun_models`, and is no public API.

| Module | For | Job |
|---|---|---|
| `model`, `metadata`, `scalars`, `errors`, `writing` | generated code | what classes and writers are made of |
| `document`, `dicts`, `extension` | denbun | a whole document, as XML and as JSON |
| `abridged`, `pydantic_hooks` | denbun | reprs that fit a screen, and objects as pydantic fields |
| `shape`, `structure`, `salvage` | denbun | what the schema expects, where a document departs, and what is left |
| `reader`, `compiled_reader`, `unknown`, `grafting` | the runtime | the two readers, and parts beyond the schema |

In return it expects of a generated package:

- Each class is a `Model` with slots. Its `Meta` has its `namespace`, and the root's has its `name` too.
- Each field has its metadata from `metadata`.
- `_writers.<module>` has `write_body` beside a body's class, and `write_document` beside the root's.
"""
