"""Hinges, fibres, pushover and time history."""
