#pragma once

#include "core/ladder/flow.h"

#include <QObject>

#include <map>

namespace rb {

/// A running controller as the editors see it, whether it is the simulator or a board.
class LiveValues : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Nothing if no current value is known.
    virtual std::optional<int> value(Operand operand) const = 0;
    /// What a message or a log calls it.
    virtual QString nameOf(Operand operand) const { return operand.toString(); }
    /// How long a timer has run.
    struct Elapsed {
        qint64 ticks = 0;
        bool mayBeMore = false; ///< The controller tells no more than this many.
    };
    virtual std::optional<Elapsed> elapsed(Operand timer) const {
        const auto ticks = value(timer);
        return ticks ? std::optional(Elapsed{*ticks, *ticks == wordMax}) : std::nullopt;
    }
    /// Empty if no current flow is known.
    virtual RungFlow flow(int rung) const = 0;
    /// False while a board is silent, or runs another program.
    virtual bool isCurrent() const { return true; }
    /// Whether no scan runs until one is asked for.
    virtual bool isPaused() const { return false; }
    virtual std::map<Operand, int> forced() const = 0;
    /// The forced word that would undo a write to this operand, or to a part of it. Or the operand, if that is forced.
    std::optional<Operand> forceOver(Operand operand) const;

    virtual Result<void> setValue(Operand operand, int value) = 0;
    /// Calls back once what has been set so far has gone out, with the first failure among it.
    virtual void whenWritten(const std::function<void(const Result<void>&)>& done) { done({}); }
    /// Gives the value as it is after all that has been set so far, where value() may give one from before.
    virtual void readAfresh(Operand operand, const std::function<void(const Result<int>&)>& done) {
        done(value(operand).value_or(0));
    }
    /// Why this operand cannot be forced now, whatever the value.
    virtual Result<void> checkForce(Operand operand) const = 0;
    /// Holds an operand at a value, or lets it go, as Interpreter::force() does.
    virtual Result<void> force(Operand operand, std::optional<int> value) = 0;

    /// A view tells what it shows, so that a source on a slow line fetches no more than that.
    virtual void show(const QObject* /*view*/, const QList<Operand>& /*operands*/) {}

Q_SIGNALS:
    /// At most 25 times a second while values change by themselves.
    void updated();
};

} // namespace rb
