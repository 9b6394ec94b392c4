"""Real-time intensity (リアルタイム震度), VXSE47."""

from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.observations import ObservedTelegram


class RealtimeIntensityReport(RapidTelegram, ObservedTelegram):
    """The readings behind PLUM. They are for bedrock (工学的基盤面), not what people felt (manual p119)."""
