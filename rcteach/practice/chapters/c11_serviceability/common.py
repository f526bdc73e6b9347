"""What the chapter's questions share."""

from rcteach.labs.c11_serviceability import common

NEEDS = (*common.NEEDS, "materials")
