LDmicro0.1
CYCLE=10000
CRYSTAL=4000000

IO LIST
    Xstart at 2
END

PROGRAM
RUNG
    COMMENT Seal-in\r\nfor the belt
END
RUNG
    PARALLEL
        CONTACTS Xstart 0
        CONTACTS Ybelt 0
    END
    CONTACTS Xstop 1
    COIL Ybelt 0 0 0
END
RUNG
    CONTACTS Ybelt 0
    MASTER_RELAY
END
RUNG
    CONTACTS Xeye 0
    PARALLEL
        SERIES
            TON Tjam 500000
            COIL Yjam 0 1 0
        END
        CTC Cbox 2
        SHIFT_REGISTER size 3
        LOOK_UP_TABLE size0 Cbox 3 0 10 20 'A'
        SERIES
            GRT size2 15
            ADD total total 1
        END
    END
END
RUNG
    MASTER_RELAY
END
