"""The parts of a telegram's body. An absent part is an empty one, so that callers need no checks.

A cancellation has none, so that withdrawn values are never shown: JMA has sent one that still describes an eruption.
"""

from typing import TYPE_CHECKING

import denbun_models
from denbun.telegrams.telegram import Telegram
from denbun_models import seis

if TYPE_CHECKING:
    from denbun_models import volc


def seis_body(telegram: Telegram) -> seis.Body:
    body = telegram.report.body
    return body if isinstance(body, seis.Body) and not telegram.is_cancelled else seis.Body()


def earthquake_of(telegram: Telegram) -> seis.Earthquake | None:
    earthquakes = seis_body(telegram).earthquakes
    return earthquakes[0] if earthquakes else None


def accuracy_of(telegram: Telegram) -> seis.Accuracy | None:
    earthquake = earthquake_of(telegram)
    return earthquake.hypocenter.accuracy if earthquake and earthquake.hypocenter else None


def forecast_of(telegram: Telegram) -> seis.IntensityDetail:
    intensity = seis_body(telegram).intensity
    return (intensity and intensity.forecast) or seis.IntensityDetail()


def observation_of(telegram: Telegram) -> seis.IntensityDetail:
    intensity = seis_body(telegram).intensity
    return (intensity and intensity.observation) or seis.IntensityDetail()


def tsunami_of(telegram: Telegram) -> seis.Tsunami:
    return seis_body(telegram).tsunami or seis.Tsunami()


def counts_of(telegram: Telegram) -> list[seis.CountData]:
    counts = seis_body(telegram).earthquake_count
    return counts.items if counts else []


def volc_body(telegram: Telegram) -> "volc.Body":
    body = telegram.report.body
    kind = denbun_models.volc.Body  # loaded only now: an earthquake needs none of it
    return body if isinstance(body, kind) and not telegram.is_cancelled else kind()


def volcano_observation_of(telegram: Telegram) -> "volc.VolcanoObservation":
    return volc_body(telegram).volcano_observation or denbun_models.volc.VolcanoObservation()
