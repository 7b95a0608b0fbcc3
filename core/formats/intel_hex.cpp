#include "core/formats/intel_hex.h"

#include "core/base/spelling.h"
#include "core/base/words.h"
#include "core/formats/program_limits.h"

#include <QRegularExpression>

namespace rb {
namespace {

constexpr int codeSpaceBytes = 0x10000;

quint8 hexChecksum(const QByteArray& bytes) {
    return quint8(-std::accumulate(bytes.begin(), bytes.end(), 0));
}

QByteArray hexRecord(int type, int address, const QByteArray& data) {
    const QByteArray record = QByteArray(1, char(data.size())) + char(address >> 8) + char(address) + char(type) + data;
    return ':' + (record + char(hexChecksum(record))).toHex().toUpper() + '\n';
}

class HexReader {
public:
    bool ended = false;

    Result<void> read(const QString& line) {
        static const QRegularExpression form("^:([0-9A-Fa-f]{2}){5,260}$");
        if (ended)
            return fail(Text::tr("There is a record after the end record. The file may be two files joined."));
        const QByteArray bytes = QByteArray::fromHex(line.mid(1).toLatin1());
        if (!form.match(line).hasMatch() || bytes.size() != quint8(bytes[0]) + 5)
            return fail(Text::tr("This is not a whole Intel HEX record. Get a fresh copy of the file."));
        if (hexChecksum(bytes) != 0)
            return fail(Text::tr("The checksum is %1, but the record adds up to %2. Get a fresh copy of the file.")
                            .arg(hexDigits(quint8(bytes.back()), 2))
                            .arg(hexDigits(hexChecksum(bytes.chopped(1)), 2)));
        const QByteArray data = bytes.mid(4, bytes.size() - 5);
        const int type = quint8(bytes[3]);
        if (type == 0)
            return store(m_base + bigEndian(bytes, 1), data);
        if (type > 5 || data.size() != (type == 1 ? 0 : type % 2 == 0 ? 2 : 4))
            return fail(Text::tr("This is not a whole Intel HEX record. Get a fresh copy of the file."));
        if (type == 2 || type == 4)
            m_base = bigEndian(data, 0) << (type == 2 ? 4 : 16);
        ended = type == 1;
        return {};
    }

    CodeImage image() const {
        CodeImage image;
        int start = 0;
        for (int address = 0; address < codeSpaceBytes; ++address) {
            if (m_bytes[address])
                image[start] += *m_bytes[address];
            else
                start = address + 1;
        }
        return image;
    }

private:
    static qint64 bigEndian(const QByteArray& bytes, int at) { return quint8(bytes[at]) << 8 | quint8(bytes[at + 1]); }

    Result<void> store(qint64 address, const QByteArray& data) {
        if (address + data.size() > codeSpaceBytes)
            return fail(Text::tr("This record lies above FFFFh, where an 8051 has no memory."));
        for (const char byte : data) {
            if (m_bytes[address])
                return fail(Text::tr("Address %1h is given twice. The file may be two files joined.")
                                .arg(hexDigits(address, 4)));
            m_bytes[address++] = byte;
        }
        return {};
    }

    std::vector<std::optional<char>> m_bytes = std::vector<std::optional<char>>(codeSpaceBytes);
    qint64 m_base = 0;
};

} // namespace

QByteArray intelHexText(const CodeImage& image) {
    constexpr int recordBytes = 16;
    QByteArray text;
    for (auto run = image.begin(); run != image.end(); ++run)
        for (int offset = 0; offset < run->size(); offset += recordBytes)
            text += hexRecord(0, run.key() + offset, run->mid(offset, recordBytes));
    return text + hexRecord(1, 0, {});
}

Outcome<CodeImage> readIntelHex(const QString& text) {
    if (const auto fits = checkProgramLimits(text, TextKind::Hex); !fits)
        return tl::unexpected(fits.error());
    HexReader reader;
    const QStringList lines = splitLines(text);
    int last = 1;
    for (int number = 1; number <= lines.size(); ++number) {
        const QString line = plainSpelling(lines[number - 1]).trimmed();
        if (line.isEmpty())
            continue;
        last = number;
        if (const auto read = reader.read(line); !read)
            return failAtLine(number, read.error());
    }
    if (!reader.ended)
        return failAtLine(last,
                          Text::tr("The end record is missing, so the file may be cut short. Get a fresh copy of it."));
    return reader.image();
}

} // namespace rb
