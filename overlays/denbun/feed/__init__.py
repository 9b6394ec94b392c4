"""Receives telegrams, from JMA's Atom feeds (extra `feed`) or from DMDATA.JP (extra `dmdata`).

Problems that a client works around go to the logger `denbun.feed`.
"""

import lazy_loader

from denbun._stubs import names_in_stub as _names_in_stub

# If this imported its own modules, a thread that imports one of them at the same time could deadlock with it.
__getattr__, __dir__, __all__ = lazy_loader.attach(__name__, *_names_in_stub(__name__))
