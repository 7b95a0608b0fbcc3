#pragma once

#include "capi/completion.h"

namespace rb::capi {

/// What the string given to rb_link_open() asks for.
struct OpenFlags {
    QString language; ///< Known even if the rest is wrong, so that the fault can be told in it.
    Checked<LinkSettings> settings;
};

OpenFlags readOpenFlags(const QString& flags);

/// The language of a link without --lang, and of errors that concern no link.
const QString& usualLanguage();

} // namespace rb::capi
