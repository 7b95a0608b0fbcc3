#pragma once

#include "comms/session/board_flow.h"
#include "comms/session/link_session.h"
#include "core/ladder/linking.h"
#include "core/ladder/live_values.h"

#include <set>

namespace rb {

/// The live values of a board whose firmware has the monitor role. It gives none unless the board's fingerprint is
/// that of the program. Forces are the exception: being watched keeps them alive, so they can be seen and released
/// whatever the board runs.
class BoardMonitor : public LiveValues {
    Q_OBJECT

public:
    enum class Match {
        Unknown,
        Same,
        SameLogic, ///< Firmware with version 1 of the word map, which cannot tell its pins and other settings.
        Different,
    };

    explicit BoardMonitor(LinkSession& link);

    /// `fingerprint` is that of the firmware for this program and its target.
    void setProgram(const Program& program, quint32 fingerprint);
    quint32 fingerprint() const { return m_fingerprint; }
    Match match() const;
    bool isCurrent() const override { return match() == Match::Same || match() == Match::SameLogic; }

    std::optional<int> value(Operand operand) const override;
    std::optional<Elapsed> elapsed(Operand timer) const override;
    QString nameOf(Operand operand) const override { return addressOrName(m_flow.instances(), operand); }
    RungFlow flow(int rung) const override;
    std::map<Operand, int> forced() const override;
    Result<void> setValue(Operand operand, int value) override;
    void whenWritten(const std::function<void(const Result<void>&)>& done) override;
    void readAfresh(Operand operand, const std::function<void(const Result<int>&)>& done) override;
    /// Only inputs and outputs can be forced.
    Result<void> checkForce(Operand operand) const override;
    Result<void> force(Operand operand, std::optional<int> value) override;
    void show(const QObject* view, const QList<Operand>& operands) override;

Q_SIGNALS:
    void writeFailed(const rb::Text& reason);

private:
    std::optional<quint16> word(int address) const;
    bool has(Operand operand) const;
    BoardFlow::ValueOf values() const;
    /// Both words of a 32-bit value are one block, which a poll never splits.
    QList<WordBlock> blocksFor(const QList<Operand>& operands) const;
    /// Whether the board has a word map that we know, whatever its program.
    bool hasKnownMap() const;
    void watchForcesOfOtherProgram();
    void watchItemsInUse();
    Result<void> checkPermitted() const;
    Result<void> checkWritable(Operand operand) const;
    void writeMasked(int address, int mask, int value);
    void write(const WordBlock& block);

    LinkSession& m_link;
    QObject m_everyForce; ///< Subscribes to the forces of all channels, once the board is seen to run another program.
    QObject m_items;      ///< Subscribes to the items of tables that the shown elements use.
    BoardFlow m_flow;
    qint64 m_tickUs = defaultTickUs;
    std::set<Operand> m_operands;
    std::map<Operand, qint64> m_longUnitsUs; ///< Of the timers that have a long count.
    quint32 m_fingerprint = 0, m_logicFingerprint = 0;
    int m_writing = 0;
    Result<void> m_written;
    std::vector<std::function<void(const Result<void>&)>> m_waiting;
};

} // namespace rb
