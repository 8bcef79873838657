"""Reads the objects that users hold: graphs, edges, hyperedges, nodes and scores.

An object with one sensible reading gets that reading. An object with two readings that differ gets
a warning that names both and says how to choose, or an error if neither is the likelier.
"""
