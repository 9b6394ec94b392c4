"""Real-time intensity (リアルタイム震度), VXSE47."""

from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.observations import ObservedTelegram


class RealtimeIntensityReport(RapidTelegram, ObservedTelegram):
    """Real-time intensities (リアルタイム震度), VXSE47: the readings behind early warnings by the PLUM method.

    They are for bedrock (工学的基盤面), not what people felt (manual p119).
    """
