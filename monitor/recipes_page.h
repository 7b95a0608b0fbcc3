#pragma once

#include "monitor/list_view.h"
#include "runtime/sources/transfer.h"

namespace rb {

/// The project's recipes: named sets of values, to send to a device or take from it.
class RecipesPage : public ListView {
    Q_OBJECT
public:
    RecipesPage(Workspace& workspace);

protected:
    void rebuilt() override;

private:
    Result<Words> wordsOf(int row, const QString& text) const;
    void send();
    void take();

    std::unique_ptr<Transfer> m_reading;
};

} // namespace rb
