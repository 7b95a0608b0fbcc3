#pragma once

#include "core/ladder/tag.h"
#include "ui/grid_model.h"

namespace rb {

/// The columns that the table of tags and that of a block's variables share.
class TagTableColumns {
public:
    /// `put` takes a row's changed tag, or says why it cannot.
    TagTableColumns(std::function<const Tag&(int row)> at, std::function<Result<void>(int row, const Tag&)> put)
        : m_at(std::move(at)), m_put(std::move(put)) {}

    GridColumn type(const QStringList& usual) const;
    GridColumn initial() const;
    GridColumn retain() const;
    GridColumn comment() const;

private:
    GridColumn column(const Text& title, int width, QString Tag::*member, QString (*tidy)(const QString&)) const;

    std::function<const Tag&(int)> m_at;
    std::function<Result<void>(int, const Tag&)> m_put;
};

} // namespace rb
