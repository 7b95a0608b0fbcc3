#pragma once

#include "core/formats/imported_program.h"

#include <QByteArray>
#include <QString>

namespace rb::test {

/// An LD body from a sketch. Its lines, which " / " may separate, lie one below another. Each is an id, an element,
/// its variable or type, and then what feeds it and its attributes; id 0 is the left rail:
///
///     1 contact Start <0 negated=true / 2 in T#1s / 3 block TON:Delay IN<1 PT<2 / 4 coil Lamp <3.Q,1
///
/// The other elements are out, inOut, connector, continuation, jump and comment. "!IN<1" negates a block's input.
QString ladderBody(const QString& sketch);

QString textBody(const QString& text);

/// A list of variables from "Start:BOOL@%IX0.0 Limit:INT=5 Delay:TON Steps:INT[1..3]=5,10". `list` may have attributes.
QString variableList(const QString& list, const QString& variables);

QString pouElement(const QString& name, const QString& lists, const QString& body, const QString& type = "program");
QString taskElement(const QString& interval, const QString& program);
QByteArray plcopenFile(const QString& pous, const QString& resource);

/// A project in which one program runs every 10 ms.
QByteArray plcopenProgram(const QString& variables, const QString& sketch);

/// The same with a body of any kind, other POUs, and global variables.
QByteArray plcopenProject(const QString& variables, const QString& body, const QString& pous = {},
                          const QString& globals = {});

/// Imports a plcopenProject() in Structured Text.
ImportedProgram importText(const QString& variables, const QString& text, const QString& pous = {},
                           const QString& globals = {});

/// The file with these dates in its headers.
QByteArray dated(QByteArray file, const QByteArray& modified, const QByteArray& created = {});

/// Imports plcopenProgram().
ImportedProgram importSketch(const QString& variables, const QString& sketch);

/// Runs the saved project on both engines. "a=0110 n=5,6,7,8" gives values scan by scan, and so does the result.
QString runScans(const LoadedProject& loaded, const QString& inputs, const QString& shown);

QString operandOf(const LoadedProject& loaded, const QString& name);

/// A file of the thesis's editor. A row is up to eight cells: "." is empty, "-" a wire, and "10:32:0" a code with its
/// channel and bit. A "|" after a cell joins its right edge to the row above.
QByteArray thesisFile(const QStringList& rows);

} // namespace rb::test
