#pragma once

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

#include <map>
#include <optional>

namespace rb {

/// A connection to an SQLite file, for the thread that makes it.
class Database {
public:
    explicit Database(const QString& path)
        : m_database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {
        m_database.setDatabaseName(QFileInfo(path).absoluteFilePath());
        if (!m_database.open())
            m_error = m_database.lastError().text();
    }
    ~Database() {
        m_queries.clear();
        const QString name = std::exchange(m_database, {}).connectionName();
        QSqlDatabase::removeDatabase(name);
    }
    Q_DISABLE_COPY_MOVE(Database)

    /// After an error this does nothing.
    QSqlQuery& run(const QString& statement, const QVariantList& values = {}) {
        const auto [known, fresh] = m_queries.try_emplace(statement, m_database);
        QSqlQuery& query = known->second;
        if (fresh)
            query.setForwardOnly(true);
        bool good = !m_error && (!fresh || query.prepare(statement));
        for (int i = 0; good && i < values.size(); ++i)
            query.bindValue(i, values[i]);
        good = good && query.exec();
        if (!good && !m_error) {
            constexpr int busy = 5, locked = 6; // SQLite's codes.
            const int code = query.lastError().nativeErrorCode().toInt() & 0xFF;
            m_error = query.lastError().databaseText();
            m_locked = code == busy || code == locked;
        }
        return query;
    }
    QVariant one(const QString& statement) {
        QSqlQuery& query = run(statement);
        return query.next() ? query.value(0) : QVariant();
    }
    const std::optional<QString>& error() const { return m_error; }
    /// If the error is only that another program has the file locked, this undoes the open transaction and forgets
    /// the error, so that the work can be tried again.
    bool recoverFromLock() {
        if (!std::exchange(m_locked, false))
            return false;
        m_queries.clear();
        m_database.rollback();
        m_error.reset();
        return true;
    }

private:
    QSqlDatabase m_database;
    std::map<QString, QSqlQuery> m_queries;
    std::optional<QString> m_error;
    bool m_locked = false;
};

} // namespace rb
