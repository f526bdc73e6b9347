"""The course as a web site: Voilà's kernels and front end, behind pages and rules of our own."""

WISH = "rcteach:update"  # the key of the custom message that carries a control's update from the server to its kernel
