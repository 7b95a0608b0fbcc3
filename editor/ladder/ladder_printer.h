#pragma once

#include "editor/ladder/printout.h"

#include <QPageLayout>

class QPagedPaintDevice;

namespace rb {

/// A4, upright.
QPageLayout usualPageLayout();

Result<void> printLadder(QPagedPaintDevice& device, const Project& project, const QString& fileName,
                         const PrintChoices& choices = {});

QByteArray ladderPdf(const Project& project, const QString& fileName, const PrintChoices& choices = {});

} // namespace rb
