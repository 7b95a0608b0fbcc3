#pragma once

#include "core/targets/mcs51/emulator/board.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <bit>

namespace rb::test {

/// Firmware on an emulated board, with the test at the other end of its UART.
struct UartRig {
    CompileJob job;
    Firmware firmware;
    Board board;

    UartRig(const QString& text, const Target& target)
        : job(jobWith(text, target)), firmware(must(compile(job))), board(target) {
        board.start(firmware.image, target.info().codeStart);
        board.runTo(firmware.scanAddress);
    }

    static CompileJob jobWith(const QString& text, const Target& target) {
        Project project = projectFrom(text);
        project.target = target;
        return jobFor(project);
    }

    int parityBit(char byte) const {
        return job.target.parity == Parity::None                                               ? 0
               : (std::popcount(quint8(byte)) % 2 == 1) == (job.target.parity == Parity::Even) ? 0x100
                                                                                               : 0;
    }

    void send(const QByteArray& text) {
        for (const char byte : frame(text))
            board.cpu().peripherals().receive(quint16(quint8(byte) | parityBit(byte)));
    }

    /// Sends, lets time pass, and gives what the firmware sent meanwhile.
    QByteArray exchange(const QByteArray& text, int milliseconds = 150) {
        send(text);
        board.runFor(qint64(milliseconds) * 922);
        QByteArray bytes;
        for (const quint16 each : board.cpu().peripherals().takeSent())
            bytes += (each & 0x100) == parityBit(char(each)) ? char(each) : '?';
        return bytes;
    }
};

} // namespace rb::test
