; A conveyor that stops after a batch

TICK 10ms
TAG Start 3200 "green button"
TAG Stop 3201
TAG Eye 3202 "ตาไฟ"
TAG Belt 0000 "運転"
TAG Batch D0 = 3

; Seal-in
LD Start
OR Belt
LD NOT Stop
AND NOT C0
AND LD
OUT Belt

LD Eye
MPS
CTU C0 Batch
MRD
TON T0 D0*100ms
OUT 0001
MPP
BST
AND > C0 #1
NXB
UP
BND
ADD D1 #1 D1

LD UP Start
RST C0
