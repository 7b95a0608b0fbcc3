#pragma once

#include "core/base/parity.h"
#include "core/base/setting.h"

namespace rb {

enum class TransportKind { Virtual, Serial, Tcp, Udp };
/// Each has a row in protocols().
enum class Protocol { MemoryLink, MemoryLinkAscii, MemoryLinkBinary, MemoryLinkLan, Gv };
enum class ProfileKind { Gp3000, ProDesigner };
enum class SioType { Rs232, TwoWire, FourWire };
enum class FlowControl { None, Er, Xon };
/// What turns an RS-485 adapter's transmitter on: the adapter itself, or RTS at this level.
enum class Direction485 { Automatic, RtsHigh, RtsLow };

constexpr int maxStation = 31;
constexpr int allStations = 0xFF;
/// Stands for the one display of a 1:1 link.
constexpr int noStation = -1;

/// How to reach one display, or the displays of one line.
struct LinkSettings {
    QString name;
    TransportKind transport = TransportKind::Virtual;
    QString endpoint; ///< A serial port, or HOST:PORT.
    Protocol protocol = Protocol::MemoryLink;
    ProfileKind profile = ProfileKind::Gp3000;

    int baud = 19200;
    int dataBits = 8;
    Parity parity = Parity::Even;
    int stopBits = 1;
    SioType sio = SioType::Rs232;
    FlowControl flow = FlowControl::None;

    QList<int> stations; ///< Empty on a 1:1 link.
    bool sum = false;
    bool ack = false;
    bool nak = false;
    bool crLf = false;

    int waitMs = 0;
    int timeoutMs = 1000;
    int retries = 2;
    bool verifyWrites = false;
    int keepAliveS = 0; ///< LAN over TCP: 0 for none, else 10 to 100.

    // Where a GV's project has put its areas; -1 where it has none or it is not known.
    int readArea = -1;
    int writeArea = -1;
    int calendarArea = -1;
    int readClearArea = -1;
    int readClearWords = 0;
    int saveArea = -1;
    int gvReadLimit = 128;

    int requestWords = 0; ///< The most words in one request, for an older display; 0 for the protocol's limit.
    Direction485 direction = Direction485::Automatic;
    int localPort = 0; ///< UDP: 0 lets the system choose.

    bool isMultiDrop() const { return !stations.isEmpty(); }
    bool isNetwork() const { return transport == TransportKind::Tcp || transport == TransportKind::Udp; }
    /// Whether the bytes cross a serial line somewhere, as they do behind a serial device server.
    bool hasSerialLine() const;
    /// The stations, or just noStation.
    QList<int> displays() const { return isMultiDrop() ? stations : QList<int>{noStation}; }
    /// Pro-Designer has DTR/CTS on RS-232C and no flow control on RS-422, and that cannot be changed.
    bool hasFixedFlow() const;
    FlowControl flowInUse() const;
    Direction485 directionInUse() const { return sio == SioType::Rs232 ? Direction485::Automatic : direction; }
    /// Microseconds that one character takes on the serial line.
    double characterUs() const { return (1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits) * 1e6 / baud; }
    /// "19200 8E1".
    QString lineSummary() const;
    /// Whether they differ at most in how long the host waits, how often it tries, and whether it reads back.
    bool reachesSameDevices(LinkSettings other) const;
    bool operator==(const LinkSettings&) const = default;
};

/// Every member but the name, called as the command line calls them.
const QList<Setting<LinkSettings>>& linkSettings();

} // namespace rb
