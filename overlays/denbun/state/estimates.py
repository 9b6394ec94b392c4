"""The former name of `denbun.state.hazards.estimates`, until its users have moved."""

from denbun.state.hazards.estimates import (
    Estimate as Estimate,
    best_location as best_location,
    best_magnitude as best_magnitude,
    located as located,
    ranked_estimates as ranked_estimates,
)
