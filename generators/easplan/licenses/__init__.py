"""Fetch and read the FCC's and the Weather Service's files, and write a plan's extracts of them.

This is the only package that uses the network.
"""
