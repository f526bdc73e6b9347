"""The course as a book of web pages, for whichever host serves them."""
