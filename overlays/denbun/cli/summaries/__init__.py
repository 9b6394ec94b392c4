"""What `denbun show` says of each family."""
