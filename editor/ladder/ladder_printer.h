#pragma once

#include "core/project/project.h"

class QPagedPaintDevice;

namespace rb {

/// Prints the rungs, each unbroken where it fits a page, then the tag list, with a title block on each page.
Result<void> printLadder(QPagedPaintDevice& device, const Project& project, const QString& fileName);

/// The same as an A4 PDF.
QByteArray ladderPdf(const Project& project, const QString& fileName);

} // namespace rb
