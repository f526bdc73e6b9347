"""The course as a web site: Voilà's kernels and front end, behind pages and rules of our own."""
