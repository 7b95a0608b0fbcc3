#pragma once

#include "core/formats/plcopen/diagram.h"

#include <QRect>
#include <QSet>

class QXmlStreamWriter;

namespace rb::plcopen {

/// Where a connection starts: an output of something drawn or, with no id, the left rail.
struct Outlet {
    int id = 0;
    QString pin;
    QPoint at;

    bool operator==(const Outlet&) const = default;
};

/// The variable that an expression such as Steps[2] or Pump.Ready is a part of.
QString variableIn(const QString& expression);

/// What can be connected to an input: outlets, which are ORed, or else a variable or constant.
struct Feed {
    std::vector<Outlet> outlets;
    QString expression;
    QSet<QString> reads; ///< The variables that its value depends on.

    static Feed rail() { return {{Outlet()}}; }
    static Feed constant(const QString& literal) { return {{}, literal}; }
    static Feed variable(const QString& name) { return {{}, name, {variableIn(name)}}; }

    bool isRail() const { return outlets == rail().outlets; }
    void join(const Feed& other);
};

using Feeds = std::vector<std::pair<QString, Feed>>;

/// Draws an LD body. Each coil and variable that is written lies below the one before, and so runs after it.
class Sheet {
public:
    /// Leaves a gap, and puts the comment, if any, in it.
    void startRung(const QString& comment);
    Feed contact(const Feed& power, const QString& variable, Modifier modifier = Modifier::None);
    void coil(const Feed& power, const QString& variable, Modifier modifier = Modifier::None);
    /// Gives the block's main output. Inputs with no name get the standard's, in order.
    Feed block(const QString& type, Feeds inputs, const QString& instance = {});
    /// A call of one of the project's blocks. Gives its ENO.
    Feed instance(const QString& type, const QString& name, const Feeds& inputs, const QStringList& outputs);
    void assign(const Feed& value, const QString& variable);

    void write(QXmlStreamWriter& xml) const;

private:
    struct Socket {
        QString name;
        QPoint at;
        std::vector<Outlet> sources;
    };

    struct Item {
        QString element;
        QRect box;
        QString text, instance;
        Modifier modifier = Modifier::None;
        std::vector<Socket> inputs, outputs;
    };

    Feed place(Item item, const Feeds& inputs, const QStringList& outputs);
    std::vector<Outlet> sourcesFor(const Feed& feed, QPoint socket);
    int add(Item item);
    void newLine();
    static void writeItem(QXmlStreamWriter& xml, const Item& item, int id);
    static void writeSockets(QXmlStreamWriter& xml, const Item& item, bool inputs);

    std::vector<Item> m_items;
    int m_top = 0, m_bottom = 0, m_right = 0; ///< Of the line that is being filled.
};

/// Writes an element that holds a user's text.
void writeFormattedText(QXmlStreamWriter& xml, const QString& element, const QString& text);

} // namespace rb::plcopen
