"""The record of a calculation, and the ways in which it is written out."""

from rcteach.core.record.entries import Check, Remark, Step, Table, at_most, comparison
from rcteach.core.record.record import QUIET, Record

__all__ = ["QUIET", "Check", "Record", "Remark", "Step", "Table", "at_most", "comparison"]
