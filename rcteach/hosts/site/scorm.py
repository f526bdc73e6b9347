"""A site as a SCORM 1.2 package: one item, which static/scorm.js reports on."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rcteach.contents import Course, Page

MARK = b"rcteach site"  # the zip's comment
NAMESPACES = {
    "xmlns": "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
}


def _manifest(start: Page, title: str, names: list[str]) -> bytes:
    which = zlib.crc32(repr([chapter.number for chapter in start.course.chapters]).encode())
    root = Element("manifest", {"identifier": f"rcteach-{which:08x}", "version": "1", **NAMESPACES})
    about = SubElement(root, "metadata")
    SubElement(about, "schema").text = "ADL SCORM"
    SubElement(about, "schemaversion").text = "1.2"
    organization = SubElement(SubElement(root, "organizations", default="course"), "organization", identifier="course")
    SubElement(organization, "title").text = title
    item = SubElement(organization, "item", identifier="lessons", identifierref="site", isvisible="true")
    SubElement(item, "title").text = title
    href = f"{start.route.rstrip('/')}/index.html".lstrip("/")
    kind = {"identifier": "site", "type": "webcontent", "adlcp:scormtype": "sco", "href": href}
    resource = SubElement(SubElement(root, "resources"), "resource", kind)
    for name in names:
        SubElement(resource, "file", href=name)
    indent(root)
    return tostring(root, encoding="utf-8", xml_declaration=True)


def package(files: Mapping[str, bytes], course: Course, lang: str) -> bytes:
    """It opens in `lang`, at the contents, or at the lesson if it has but one."""
    only = course.chapters[0] if len(course.chapters) == 1 else None
    title = f"{course.title[lang]}: {only.title[lang]}" if only else course.title[lang]
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.comment = MARK
        archive.writestr("imsmanifest.xml", _manifest(course.page(only, lang), title, sorted(files)))
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
