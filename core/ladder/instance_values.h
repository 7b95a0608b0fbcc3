#pragma once

#include "core/ladder/live_values.h"
#include "core/ladder/program.h"

#include <QPointer>

namespace rb {

/// One instance of a running program, as the body of its block sees it.
class InstanceValues : public LiveValues {
    Q_OBJECT

public:
    /// `program` gives the program as it is now, since an edit may move the instance.
    InstanceValues(LiveValues& whole, std::function<const Program&()> program, QString instance);
    ~InstanceValues() override;

    std::optional<int> value(Operand operand) const override;
    std::optional<Elapsed> elapsed(Operand timer) const override;
    RungFlow flow(int rung) const override;
    bool isCurrent() const override { return m_whole && m_whole->isCurrent(); }
    bool isPaused() const override { return m_whole && m_whole->isPaused(); }
    std::map<Operand, int> forced() const override;
    Result<void> setValue(Operand operand, int value) override;
    Result<void> checkForce(Operand operand) const override;
    Result<void> force(Operand operand, std::optional<int> value) override;
    void show(const QObject* view, const QList<Operand>& operands) override;

private:
    /// Null if it is gone, or nothing runs any more.
    const LinkedInstance* instance() const;
    Result<Operand> reachable(Operand operand) const;

    QPointer<LiveValues> m_whole;
    std::function<const Program&()> m_program;
    QString m_name;
};

} // namespace rb
