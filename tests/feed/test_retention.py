"""What may still stand is read again at a restart, whatever has come since."""

from denbun import catalog
from denbun.catalog import retention


def test_every_declared_type_is_a_product():
    codes = [each.type_code for each in catalog.PRODUCTS]
    starts = [start for each in retention.RETENTIONS for start in each.types]
    assert [start for start in starts if not any(code.startswith(start) for code in codes)] == []
    declared = {each for each in vars(retention).values() if isinstance(each, retention.Retention)}
    assert declared == {*retention.RETENTIONS, retention.NOTHING_STANDS}
