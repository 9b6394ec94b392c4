"""The views of weather hazards. A page number is of the product's own manual."""
