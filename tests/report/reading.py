"""Reading a report back."""

import html
import re

import pypdf


def page_texts(folder):
    return [
        " ".join(page.extract_text().replace("\0", "").split())
        for page in pypdf.PdfReader(folder / "report.pdf").pages
    ]


def text_of(markup):
    """Of a page's body, with a bar between cells."""
    body = re.sub(r"</t[dh]>", "|", markup.partition("<main>")[2].partition("</main>")[0])
    return " ".join(html.unescape(re.sub("<[^>]+>", "", body)).split())
