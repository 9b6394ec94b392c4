"""Read, explain, check and write the disaster telegrams of the Japan Meteorological Agency.

The public API is what `__all__` lists, here and in the modules that it lists.
"""

import lazy_loader

from denbun._stubs import names_in_stub as _names_in_stub

__version__ = "0.4.0"

__getattr__, __dir__, __all__ = lazy_loader.attach(__name__, *_names_in_stub(__name__))
