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
        if (!good && !m_error)
            m_error = query.lastError().databaseText();
        return query;
    }
    QVariant one(const QString& statement) {
        QSqlQuery& query = run(statement);
        return query.next() ? query.value(0) : QVariant();
    }
    const std::optional<QString>& error() const { return m_error; }

private:
    QSqlDatabase m_database;
    std::map<QString, QSqlQuery> m_queries;
    std::optional<QString> m_error;
};

} // namespace rb
