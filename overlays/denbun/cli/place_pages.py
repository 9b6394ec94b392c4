"""What the commands print for `--place`."""

from denbun.cli.page import BOLD, DIM, Page
from denbun.places.place import Place
from denbun.state.tracker import Tracker, leading_status
from denbun.telegrams.telegram import Telegram
from denbun.wording.describing import describe, describe_standing
from denbun.wording.names import product_name


def tell(page: Page, place: Place, telegram: Telegram) -> None:
    page.gap()
    page.hanging(page.cell(telegram.sent_at, DIM), page.cell(product_name(page.lang, telegram), BOLD))
    page.indented(describe(telegram, page.lang, place))


def sum_up(page: Page, place: Place, tracker: Tracker, last: Telegram) -> None:
    """What stands after the last telegram. Drills are summed up only if there is nothing real."""
    status = leading_status(tracker)
    page.heading(page.say("As of {}", page.cell(last.sent_at).plain))
    page.indented(describe_standing(page.lang, place, tracker, status, last.sent_at))
