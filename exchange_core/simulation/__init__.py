"""Simulated traders, and recordings of real order flow."""
