# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
