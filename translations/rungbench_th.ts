<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="th">
<context>
    <name>rb::Banner</name>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>rb::BlockBar</name>
    <message>
        <source>Back to the call</source>
        <translation>กลับไปที่การเรียก</translation>
    </message>
    <message>
        <source>Leave the block, and go to the ladder that calls it</source>
        <translation>ออกจากบล็อก แล้วไปยังแลดเดอร์ที่เรียกบล็อกนี้</translation>
    </message>
    <message>
        <source>The instance whose values are shown while the ladder runs</source>
        <translation>อินสแตนซ์ที่จะแสดงค่าขณะแลดเดอร์ทำงาน</translation>
    </message>
    <message>
        <source>Not called yet</source>
        <translation>ยังไม่มีการเรียก</translation>
    </message>
    <message>
        <source>Variables…</source>
        <translation>ตัวแปร…</translation>
    </message>
    <message>
        <source>Change the block&apos;s pins and local variables</source>
        <translation>แก้ไขขาและตัวแปรภายในของบล็อก</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>บล็อก %1</translation>
    </message>
</context>
<context>
    <name>rb::BlockCommands</name>
    <message>
        <source>Make a block of these rungs…</source>
        <translation>สร้างบล็อกจากรังก์เหล่านี้…</translation>
    </message>
    <message>
        <source>Move the selected rungs into a function block, and call it in their place</source>
        <translation>ย้ายรังก์ที่เลือกเข้าไปในฟังก์ชันบล็อก แล้วเรียกบล็อกนั้นแทนที่เดิม</translation>
    </message>
    <message>
        <source>Pins of the call…</source>
        <translation>ขาของการเรียก…</translation>
    </message>
    <message>
        <source>Choose what each pin of the call at the cursor is given</source>
        <translation>เลือกสิ่งที่จะต่อกับแต่ละขาของการเรียกที่เคอร์เซอร์</translation>
    </message>
    <message>
        <source>Open the block</source>
        <translation>เปิดบล็อก</translation>
    </message>
    <message>
        <source>Show the rungs of the call at the cursor, with this instance&apos;s power flow</source>
        <translation>แสดงรังก์ของการเรียกที่เคอร์เซอร์ พร้อมการไหลของไฟในอินสแตนซ์นี้</translation>
    </message>
    <message>
        <source>Put the cursor on the call of a block.</source>
        <translation>วางเคอร์เซอร์บนการเรียกบล็อก</translation>
    </message>
    <message>
        <source>A block is made of the program&apos;s own rungs. Go back to the program first.</source>
        <translation>บล็อกสร้างได้จากรังก์ของโปรแกรมหลักเท่านั้น ให้กลับไปที่โปรแกรมก่อน</translation>
    </message>
    <message>
        <source>Select the rungs first: click the number of the first, and with Shift that of the last.</source>
        <translation>เลือกรังก์ก่อน: คลิกหมายเลขของรังก์แรก แล้วกด Shift พร้อมคลิกหมายเลขของรังก์สุดท้าย</translation>
    </message>
    <message>
        <source>The name of the block for rungs %1 to %2:</source>
        <translation>ชื่อบล็อกสำหรับรังก์ %1 ถึง %2:</translation>
    </message>
    <message>
        <source>Make a block</source>
        <translation>สร้างบล็อก</translation>
    </message>
    <message>
        <source>The rungs are now the block %1, called here as %2. To call it again, take it from the palette.</source>
        <translation>รังก์เหล่านี้กลายเป็นบล็อก %1 แล้ว และถูกเรียกที่นี่ในชื่อ %2 หากต้องการเรียกอีก ให้เลือกจากพาเลต</translation>
    </message>
    <message>
        <source>Rename instance</source>
        <translation>เปลี่ยนชื่ออินสแตนซ์</translation>
    </message>
</context>
<context>
    <name>rb::BlocksPage</name>
    <message>
        <source>A block is a piece of ladder that can be used many times. Take one from the library, start a new one, or select rungs and choose Ladder &gt; Make a block.</source>
        <translation>บล็อกคือส่วนของแลดเดอร์ที่นำไปใช้ซ้ำได้หลายครั้ง เลือกจากไลบรารี สร้างใหม่ หรือเลือกรังก์แล้วใช้ แลดเดอร์ &gt; สร้างบล็อก</translation>
    </message>
    <message>
        <source>Change block</source>
        <translation>แก้ไขบล็อก</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>บล็อก</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>อินสแตนซ์</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>หน้าที่</translation>
    </message>
    <message>
        <source>New block…</source>
        <translation>บล็อกใหม่…</translation>
    </message>
    <message>
        <source>Start an empty block, and open it in the ladder editor</source>
        <translation>สร้างบล็อกเปล่า แล้วเปิดในตัวแก้ไขแลดเดอร์</translation>
    </message>
    <message>
        <source>Open its rungs</source>
        <translation>เปิดรังก์ของบล็อก</translation>
    </message>
    <message>
        <source>Show the block in the ladder editor</source>
        <translation>แสดงบล็อกในตัวแก้ไขแลดเดอร์</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Copy the block and those that it calls, for another project</source>
        <translation>คัดลอกบล็อกนี้และบล็อกที่มันเรียก เพื่อนำไปใช้ในโปรเจกต์อื่น</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>Add the blocks that are on the clipboard</source>
        <translation>เพิ่มบล็อกที่อยู่ในคลิปบอร์ด</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete the block, if nothing calls it</source>
        <translation>ลบบล็อก หากไม่มีที่ใดเรียกใช้</translation>
    </message>
    <message>
        <source>From the library</source>
        <translation>จากไลบรารี</translation>
    </message>
    <message>
        <source>Add a copy of a ready-made block to this project</source>
        <translation>เพิ่มสำเนาของบล็อกสำเร็จรูปลงในโปรเจกต์นี้</translation>
    </message>
    <message>
        <source>Rename block</source>
        <translation>เปลี่ยนชื่อบล็อก</translation>
    </message>
    <message>
        <source>The name of the block:</source>
        <translation>ชื่อของบล็อก:</translation>
    </message>
    <message>
        <source>This project already has that block, as %1.</source>
        <translation>โปรเจกต์นี้มีบล็อกนั้นอยู่แล้วในชื่อ %1</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>เพิ่มบล็อก</translation>
    </message>
    <message>
        <source>The clipboard has no block. Copy one on the Blocks page of the other project.</source>
        <translation>ในคลิปบอร์ดไม่มีบล็อก ให้คัดลอกจากหน้าบล็อกของอีกโปรเจกต์หนึ่ง</translation>
    </message>
    <message>
        <source>%1 is still called, as %2. Delete that call first.</source>
        <translation>%1 ยังถูกเรียกอยู่ในชื่อ %2 ให้ลบการเรียกนั้นก่อน</translation>
    </message>
    <message>
        <source>Delete block</source>
        <translation>ลบบล็อก</translation>
    </message>
</context>
<context>
    <name>rb::BoardPanel</name>
    <message>
        <source>Virtual board</source>
        <translation>บอร์ดเสมือน</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>พอร์ต</translation>
    </message>
    <message>
        <source>Loader speed</source>
        <translation>ความเร็วตัวโหลด</translation>
    </message>
    <message>
        <source>Loader parity</source>
        <translation>พาริตีตัวโหลด</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>คู่</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>คี่</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>รีเซ็ต</translation>
    </message>
    <message>
        <source>Switches %1, lamps %2</source>
        <translation>สวิตช์ %1, หลอดไฟ %2</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>กำลังทำงาน</translation>
    </message>
    <message>
        <source>Waiting for a transfer</source>
        <translation>รอการถ่ายโอน</translation>
    </message>
    <message>
        <source>The board runs the program of the last transfer. That is not what the editor shows now.</source>
        <translation>บอร์ดกำลังรันโปรแกรมที่ถ่ายโอนครั้งล่าสุด ซึ่งไม่ตรงกับที่ตัวแก้ไขแสดงอยู่ตอนนี้</translation>
    </message>
</context>
<context>
    <name>rb::CellEditor</name>
    <message>
        <source>Element</source>
        <translation>องค์ประกอบ</translation>
    </message>
    <message>
        <source>%1 is a new name. Give it the next free operand (Ctrl+Enter takes the first), or correct it.</source>
        <translation>%1 เป็นชื่อใหม่ กำหนดโอเปอแรนด์ว่างถัดไปให้ (Ctrl+Enter เลือกตัวแรก) หรือแก้ไขชื่อ</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>ต่อจาก: %1</translation>
    </message>
    <message>
        <source>A comment line of a list. To edit the comment of a rung, press Esc and then Ctrl+M</source>
        <translation>บรรทัดหมายเหตุของรายการคำสั่ง หากจะแก้หมายเหตุของรังก์ ให้กด Esc แล้วกด Ctrl+M</translation>
    </message>
    <message>
        <source>Take it (Enter)</source>
        <translation>ตกลง (Enter)</translation>
    </message>
    <message>
        <source>Leave it (Esc)</source>
        <translation>ยกเลิก (Esc)</translation>
    </message>
    <message>
        <source>A tag&apos;s name, or an instruction such as AND NOT Stop or TON T0 2s</source>
        <translation>ชื่อแท็ก หรือคำสั่ง เช่น AND NOT Stop หรือ TON T0 2s</translation>
    </message>
    <message>
        <source>%1 is an input and cannot be written. Choose another tag, or give this one a new operand wherever it is used.</source>
        <translation>%1 เป็นอินพุต จึงเขียนค่าไม่ได้ เลือกแท็กอื่น หรือกำหนดโอเปอแรนด์ใหม่ให้แท็กนี้ ซึ่งจะเปลี่ยนทุกจุดที่ใช้</translation>
    </message>
    <message>
        <source>%1 is a new name. Make it a variable of this block (Ctrl+Enter takes the first), or correct it.</source>
        <translation>%1 เป็นชื่อใหม่ ให้กำหนดเป็นตัวแปรของบล็อกนี้ (Ctrl+Enter เลือกตัวแรก) หรือแก้ชื่อให้ถูกต้อง</translation>
    </message>
</context>
<context>
    <name>rb::CommsPanel</name>
    <message>
        <source>Change link</source>
        <translation>เปลี่ยนลิงก์</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>เชื่อมต่อ</translation>
    </message>
    <message>
        <source>Open or close the link to the display</source>
        <translation>เปิดหรือปิดลิงก์กับจอแสดงผล</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>ฟัง</translation>
    </message>
    <message>
        <source>Show someone else&apos;s traffic on this port, and send nothing</source>
        <translation>แสดงการรับส่งของอุปกรณ์อื่นบนพอร์ตนี้ โดยไม่ส่งสิ่งใด</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>อนุญาตให้เขียน</translation>
    </message>
    <message>
        <source>Let this window change the display&apos;s memory until the link is closed</source>
        <translation>ให้หน้าต่างนี้เปลี่ยนหน่วยความจำของจอแสดงผลได้จนกว่าจะปิดลิงก์</translation>
    </message>
    <message>
        <source>Test link</source>
        <translation>ทดสอบลิงก์</translation>
    </message>
    <message>
        <source>Send one harmless request to each display, and report the round trip</source>
        <translation>ส่งคำขอที่ไม่มีผลกระทบไปยังจอแสดงผลจอละครั้ง แล้วรายงานเวลาไปกลับ</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>ตรวจหา</translation>
    </message>
    <message>
        <source>Find the display&apos;s settings, by reading only</source>
        <translation>หาการตั้งค่าของจอแสดงผลด้วยการอ่านเท่านั้น</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>ลิงก์</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>เพิ่มลิงก์…</translation>
    </message>
    <message>
        <source>Add a link to another display or line</source>
        <translation>เพิ่มลิงก์ไปยังจอแสดงผลหรือสายอื่น</translation>
    </message>
    <message>
        <source>New link</source>
        <translation>ลิงก์ใหม่</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>เพิ่มลิงก์</translation>
    </message>
    <message>
        <source>Delete link</source>
        <translation>ลบลิงก์</translation>
    </message>
    <message>
        <source>Delete this link from the project</source>
        <translation>ลบลิงก์นี้ออกจากโปรเจกต์</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>กำลังทดสอบ…</translation>
    </message>
    <message>
        <source>Found: %1, %2.</source>
        <translation>พบ: %1, %2</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>ผลรวมตรวจสอบ</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>สถานี</translation>
    </message>
</context>
<context>
    <name>rb::ConnectGuide</name>
    <message>
        <source>Detect</source>
        <translation>ตรวจหา</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>พอร์ต / แอดเดรส</translation>
    </message>
    <message>
        <source>1. Where is the display?</source>
        <translation>1. จอแสดงผลต่ออยู่ที่ใด</translation>
    </message>
    <message>
        <source>Choose its serial port, or type the port&apos;s name or an address such as 192.168.0.10:1024.</source>
        <translation>เลือกพอร์ตอนุกรม หรือพิมพ์ชื่อพอร์ตหรือแอดเดรส เช่น 192.168.0.10:1024</translation>
    </message>
    <message>
        <source>2. Find its settings</source>
        <translation>2. ค้นหาการตั้งค่า</translation>
    </message>
    <message>
        <source>Detect tries each protocol and speed. It only reads.</source>
        <translation>การตรวจหาจะลองทุกโปรโตคอลและความเร็ว โดยอ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>Show live values</source>
        <translation>แสดงค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>เวิร์ดแรก</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>จำนวนเวิร์ด</translation>
    </message>
    <message>
        <source>3. Which words do you want to see?</source>
        <translation>3. ต้องการดูเวิร์ดใด</translation>
    </message>
    <message>
        <source>Virtual display</source>
        <translation>จอแสดงผลเสมือน</translation>
    </message>
    <message>
        <source>On a GV, reading some words clears them. Choose only words that you know are not in its read-clear area.</source>
        <translation>บน GV การอ่านบางเวิร์ดจะล้างค่าของเวิร์ดนั้น เลือกเฉพาะเวิร์ดที่แน่ใจว่าไม่อยู่ในพื้นที่อ่านแล้วล้าง</translation>
    </message>
    <message>
        <source>The port and the settings that are found become those of the link %1.</source>
        <translation>พอร์ตและการตั้งค่าที่พบจะถูกใช้กับลิงก์ %1</translation>
    </message>
</context>
<context>
    <name>rb::ConsentAction</name>
    <message>
        <source>Allow reads that clear</source>
        <translation>อนุญาตการอ่านที่ล้างค่า</translation>
    </message>
    <message>
        <source>Reading some words of a GV clears them, which takes data from the machine&apos;s own host</source>
        <translation>บางเวิร์ดของ GV จะถูกล้างเมื่ออ่าน ทำให้โฮสต์ของเครื่องจักรไม่ได้รับข้อมูลนั้น</translation>
    </message>
</context>
<context>
    <name>rb::CrossReferenceView</name>
    <message>
        <source>Operand</source>
        <translation>โอเปอแรนด์</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>การใช้</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>เขียน</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>อ่าน</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>ตำแหน่ง</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>องค์ประกอบ</translation>
    </message>
    <message>
        <source>A tag or an operand; empty for all</source>
        <translation>แท็กหรือโอเปอแรนด์ เว้นว่างเพื่อดูทั้งหมด</translation>
    </message>
    <message>
        <source>Nothing uses this. Type another tag or operand above.</source>
        <translation>ไม่พบจุดที่ใช้ พิมพ์แท็กหรือโอเปอแรนด์อื่นในช่องด้านบน</translation>
    </message>
</context>
<context>
    <name>rb::DevicePane</name>
    <message>
        <source>Virtual display</source>
        <translation>จอแสดงผลเสมือน</translation>
    </message>
    <message>
        <source>Make it misbehave, and see what the traffic and the values do.</source>
        <translation>ลองทำให้เกิดความผิดปกติ แล้วดูผลที่การรับส่งและค่าต่าง ๆ</translation>
    </message>
    <message>
        <source>To try faults with no hardware, choose the transport &quot;Virtual display&quot; in the link settings.</source>
        <translation>หากต้องการลองความผิดปกติโดยไม่ใช้อุปกรณ์จริง ให้เลือกช่องทาง &quot;จอแสดงผลเสมือน&quot; ในการตั้งค่าลิงก์</translation>
    </message>
</context>
<context>
    <name>rb::DiffView</name>
    <message>
        <source>There are no differences.</source>
        <translation>ไม่มีความแตกต่าง</translation>
    </message>
    <message>
        <source>Rungs that are the same: %1</source>
        <translation>รังก์ที่เหมือนกัน: %1</translation>
    </message>
    <message>
        <source>Rung %1, before</source>
        <translation>รังก์ %1 ก่อนแก้ไข</translation>
    </message>
    <message>
        <source>Rung %1, removed</source>
        <translation>รังก์ %1 ถูกลบ</translation>
    </message>
    <message>
        <source>Rung %1, changed</source>
        <translation>รังก์ %1 ถูกแก้ไข</translation>
    </message>
    <message>
        <source>Rung %1, added</source>
        <translation>รังก์ %1 เพิ่มใหม่</translation>
    </message>
    <message>
        <source>Choose File &gt; Compare to see how this project differs from a file.</source>
        <translation>เลือก ไฟล์ &gt; เปรียบเทียบกับไฟล์ เพื่อดูว่าโปรเจกต์นี้ต่างจากไฟล์อย่างไร</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>บล็อก %1</translation>
    </message>
</context>
<context>
    <name>rb::EventsView</name>
    <message>
        <source>Follow screen changes</source>
        <translation>ติดตามการเปลี่ยนหน้าจอ</translation>
    </message>
    <message>
        <source>Poll each display&apos;s screen number, which takes a little of the line</source>
        <translation>โพลหมายเลขหน้าจอของจอแสดงผลแต่ละเครื่อง ซึ่งเพิ่มภาระของสายเล็กน้อย</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>อินเทอร์รัปต์</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>เขียน</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>ลิงก์</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>ขัดข้อง</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>เหตุการณ์</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>ล้าง</translation>
    </message>
    <message>
        <source>Forget these events</source>
        <translation>ล้างเหตุการณ์เหล่านี้</translation>
    </message>
    <message>
        <source>Interrupts, writes and faults of a link are listed here as they happen.</source>
        <translation>อินเทอร์รัปต์ การเขียน และความผิดปกติของลิงก์จะแสดงที่นี่เมื่อเกิดขึ้น</translation>
    </message>
</context>
<context>
    <name>rb::ExchangeCommands</name>
    <message>
        <source>Import a table…</source>
        <translation>นำเข้าตาราง…</translation>
    </message>
    <message>
        <source>Take tags, recipes or screen texts from a CSV table</source>
        <translation>นำเข้าแท็ก สูตร หรือข้อความหน้าจอจากตาราง CSV</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>นำเข้าตาราง</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>ส่งออก</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>พิมพ์…</translation>
    </message>
    <message>
        <source>Write the project in this form</source>
        <translation>เขียนโปรเจกต์ในรูปแบบนี้</translation>
    </message>
    <message>
        <source>Instruction list</source>
        <translation>รายการคำสั่ง</translation>
    </message>
    <message>
        <source>Tags as CSV</source>
        <translation>แท็กเป็น CSV</translation>
    </message>
    <message>
        <source>Recipes as CSV</source>
        <translation>สูตรเป็น CSV</translation>
    </message>
    <message>
        <source>Screen texts as CSV</source>
        <translation>ข้อความหน้าจอเป็น CSV</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>The table was taken. Undo takes it out again.</source>
        <translation>นำเข้าตารางแล้ว ใช้ &quot;เลิกทำ&quot; เพื่อนำออกได้</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>ไม่ได้เปิด %1 %2</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>กำลังส่งออก…</translation>
    </message>
    <message>
        <source>See the pages first, then print the ladder, its tags and the cross reference</source>
        <translation>ดูตัวอย่างก่อน แล้วพิมพ์แลดเดอร์ แท็ก และการอ้างอิงไขว้</translation>
    </message>
</context>
<context>
    <name>rb::FileCommands</name>
    <message>
        <source>The other order of the coils changes what the program does, and your edits are not carried over. Import again?</source>
        <translation>ลำดับคอยล์อีกแบบจะเปลี่ยนการทำงานของโปรแกรม และสิ่งที่คุณแก้ไขไว้จะไม่ถูกนำไปด้วย นำเข้าอีกครั้งหรือไม่</translation>
    </message>
    <message>
        <source>New</source>
        <translation>สร้างใหม่</translation>
    </message>
    <message>
        <source>Start an empty project</source>
        <translation>เริ่มโปรเจกต์ว่าง</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>เปิด…</translation>
    </message>
    <message>
        <source>Open a project, or import a program</source>
        <translation>เปิดโปรเจกต์ หรือนำเข้าโปรแกรม</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>เปิด</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>บันทึกโปรเจกต์</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>บันทึกเป็น…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>บันทึกโปรเจกต์ด้วยชื่ออื่น</translation>
    </message>
    <message>
        <source>Projects and programs</source>
        <translation>โปรเจกต์และโปรแกรม</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>ไฟล์ทั้งหมด</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>ไฟล์ล่าสุด</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>ตัวอย่าง</translation>
    </message>
    <message>
        <source>Compare with the saved file</source>
        <translation>เปรียบเทียบกับไฟล์ที่บันทึกไว้</translation>
    </message>
    <message>
        <source>Show what has changed since the project was saved</source>
        <translation>แสดงสิ่งที่เปลี่ยนไปหลังบันทึกโปรเจกต์</translation>
    </message>
    <message>
        <source>This project has not been saved yet.</source>
        <translation>ยังไม่ได้บันทึกโปรเจกต์นี้</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>เปรียบเทียบกับไฟล์…</translation>
    </message>
    <message>
        <source>Show how another project differs from this one</source>
        <translation>แสดงว่าโปรเจกต์อื่นต่างจากโปรเจกต์นี้อย่างไร</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>เปรียบเทียบ</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>ออก</translation>
    </message>
    <message>
        <source>Close Rungbench</source>
        <translation>ปิด Rungbench</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>บันทึกการเปลี่ยนแปลงของโปรเจกต์นี้หรือไม่</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>ไม่บันทึก</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>ไม่ได้เปิด %1 %2</translation>
    </message>
    <message>
        <source>Imported. Save it as a project; the original file stays as it is.</source>
        <translation>นำเข้าแล้ว โปรดบันทึกเป็นโปรเจกต์ ไฟล์ต้นฉบับจะคงเดิม</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>บันทึกเป็น</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>โปรเจกต์</translation>
    </message>
    <message>
        <source>Tables, recordings, captures and HEX files</source>
        <translation>ตาราง บันทึกค่า บันทึกการรับส่ง และไฟล์ HEX</translation>
    </message>
    <message>
        <source>Open with an encoding</source>
        <translation>เปิดโดยระบุรหัสอักขระ</translation>
    </message>
    <message>
        <source>Open a file whose text was guessed wrongly</source>
        <translation>เปิดไฟล์ที่โปรแกรมเดารหัสอักขระผิด</translation>
    </message>
    <message>
        <source>The file is read-only, so this is a copy. Saving asks for a new name.</source>
        <translation>ไฟล์นี้อ่านได้อย่างเดียว จึงเปิดเป็นสำเนา เมื่อบันทึกจะต้องตั้งชื่อใหม่</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>ไม่มีชื่อ</translation>
    </message>
    <message>
        <source>Rungbench ended on %1 with unsaved changes to %2. Take them up again?</source>
        <translation>Rungbench ปิดไปเมื่อ %1 โดยยังไม่ได้บันทึกการแก้ไขใน %2 ต้องการกู้คืนมาทำต่อหรือไม่</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>กู้คืน</translation>
    </message>
    <message>
        <source>Ask again later</source>
        <translation>ถามอีกครั้งภายหลัง</translation>
    </message>
    <message>
        <source>The changes are back, and not saved yet.</source>
        <translation>กู้คืนการแก้ไขแล้ว แต่ยังไม่ได้บันทึก</translation>
    </message>
    <message>
        <source>%1 was changed by someone else after you opened it. Saving would lose their changes.</source>
        <translation>มีผู้อื่นแก้ไข %1 หลังจากที่คุณเปิด หากบันทึก การแก้ไขของผู้นั้นจะหายไป</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>เขียนทับ</translation>
    </message>
    <message>
        <source>Imported, with notes. The Problems list says what was changed or left out; the original file stays as it is.</source>
        <translation>นำเข้าแล้ว แต่มีข้อสังเกต ดูสิ่งที่ถูกเปลี่ยนหรือถูกละไว้ได้ในรายการปัญหา ไฟล์ต้นฉบับยังคงเดิม</translation>
    </message>
</context>
<context>
    <name>rb::FillDialog</name>
    <message>
        <source>Fill</source>
        <translation>เติมค่า</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>เวิร์ดแรก</translation>
    </message>
    <message>
        <source>Last word</source>
        <translation>เวิร์ดสุดท้าย</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Words: %1. They are compared first, and nothing is written yet.</source>
        <translation>จำนวนเวิร์ด: %1 จะเปรียบเทียบก่อน และยังไม่เขียนค่าใด</translation>
    </message>
</context>
<context>
    <name>rb::FindBar</name>
    <message>
        <source>Find</source>
        <translation>ค้นหา</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>แทนที่ด้วย</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>ถัดไป</translation>
    </message>
    <message>
        <source>Find the next</source>
        <translation>ค้นหาตำแหน่งถัดไป</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>ก่อนหน้า</translation>
    </message>
    <message>
        <source>Find the previous</source>
        <translation>ค้นหาตำแหน่งก่อนหน้า</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>แทนที่</translation>
    </message>
    <message>
        <source>Replace the operand in this cell</source>
        <translation>แทนที่โอเปอแรนด์ในเซลล์นี้</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>แทนที่ทั้งหมด</translation>
    </message>
    <message>
        <source>Replace the operand in every rung, test and watch list</source>
        <translation>แทนที่โอเปอแรนด์ในทุกรังก์ การทดสอบ และรายการเฝ้าดู</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>ไม่พบ %1</translation>
    </message>
    <message>
        <source>Places replaced: %1</source>
        <translation>แทนที่แล้ว %1 แห่ง</translation>
    </message>
</context>
<context>
    <name>rb::FirmwareCommands</name>
    <message>
        <source>Compile</source>
        <translation>คอมไพล์</translation>
    </message>
    <message>
        <source>Make the firmware, and write its HEX file and listing beside the project</source>
        <translation>สร้างเฟิร์มแวร์ แล้วเขียนไฟล์ HEX และลิสติงไว้ในโฟลเดอร์เดียวกับโปรเจกต์</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>ถ่ายโอน</translation>
    </message>
    <message>
        <source>Compile, load the firmware into the board, and start it</source>
        <translation>คอมไพล์ โหลดเฟิร์มแวร์ลงบอร์ด แล้วเริ่มทำงาน</translation>
    </message>
    <message>
        <source>Transfer a HEX file…</source>
        <translation>ถ่ายโอนไฟล์ HEX…</translation>
    </message>
    <message>
        <source>Load any Intel HEX file into the board, and start it</source>
        <translation>โหลดไฟล์ Intel HEX ใดก็ได้ลงบอร์ด แล้วเริ่มทำงาน</translation>
    </message>
    <message>
        <source>Allow writes to the board</source>
        <translation>อนุญาตให้เขียนลงบอร์ด</translation>
    </message>
    <message>
        <source>Let this window set and force values on the board until Online ends</source>
        <translation>ให้หน้าต่างนี้ตั้งค่าและบังคับค่าบนบอร์ดได้จนกว่าจะเลิกออนไลน์</translation>
    </message>
    <message>
        <source>Transferring…</source>
        <translation>กำลังถ่ายโอน…</translation>
    </message>
    <message>
        <source>Compiling…</source>
        <translation>กำลังคอมไพล์…</translation>
    </message>
    <message>
        <source>Save the project, and Compile writes the HEX file beside it.</source>
        <translation>บันทึกโปรเจกต์ แล้วการคอมไพล์จะเขียนไฟล์ HEX ไว้ในโฟลเดอร์เดียวกัน</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>Transfer a HEX file</source>
        <translation>ถ่ายโอนไฟล์ HEX</translation>
    </message>
    <message>
        <source>Nothing was transferred. %1</source>
        <translation>ไม่ได้ถ่ายโอนสิ่งใด %1</translation>
    </message>
    <message>
        <source>This replaces the program in the board on %1 and starts it at once. The machine may move. Is everyone clear of it?</source>
        <translation>โปรแกรมในบอร์ดที่ %1 จะถูกแทนที่และเริ่มทำงานทันที เครื่องจักรอาจเคลื่อนที่ ทุกคนอยู่ห่างจากเครื่องจักรแล้วหรือไม่</translation>
    </message>
    <message>
        <source>Transfer and start</source>
        <translation>ถ่ายโอนและเริ่มทำงาน</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Transferred and started. The board&apos;s UART now leads to the virtual display of the link %1.</source>
        <translation>ถ่ายโอนและเริ่มทำงานแล้ว ขณะนี้ UART ของบอร์ดต่อกับจอแสดงผลเสมือนของลิงก์ %1</translation>
    </message>
    <message>
        <source>Transferred and started.</source>
        <translation>ถ่ายโอนและเริ่มทำงานแล้ว</translation>
    </message>
    <message>
        <source>This is firmware. Transfer it to the virtual board?</source>
        <translation>ไฟล์นี้เป็นเฟิร์มแวร์ ต้องการถ่ายโอนไปยังบอร์ดเสมือนหรือไม่</translation>
    </message>
    <message>
        <source>The project changed while it was being compiled, so nothing was written or transferred. Try again.</source>
        <translation>โปรเจกต์ถูกแก้ไขระหว่างคอมไพล์ จึงไม่ได้เขียนไฟล์หรือถ่ายโอน ลองอีกครั้ง</translation>
    </message>
    <message>
        <source>The HEX file beside the project is of an earlier program.</source>
        <translation>ไฟล์ HEX ที่อยู่ข้างโปรเจกต์เป็นของโปรแกรมก่อนหน้านี้</translation>
    </message>
    <message>
        <source>This was a HEX file, which may not be the program that the editor shows.</source>
        <translation>สิ่งที่ถ่ายโอนคือไฟล์ HEX ซึ่งอาจไม่ใช่โปรแกรมที่ตัวแก้ไขแสดงอยู่</translation>
    </message>
    <message>
        <source>The HEX file beside the project could not be brought up to date.</source>
        <translation>อัปเดตไฟล์ HEX ที่อยู่ข้างโปรเจกต์ไม่ได้</translation>
    </message>
    <message>
        <source>Reset the virtual board</source>
        <translation>รีเซ็ตบอร์ดเสมือน</translation>
    </message>
    <message>
        <source>Go Online</source>
        <translation>ออนไลน์เลย</translation>
    </message>
</context>
<context>
    <name>rb::ForcesView</name>
    <message>
        <source>Tag</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>โอเปอแรนด์</translation>
    </message>
    <message>
        <source>Forced to</source>
        <translation>บังคับค่าเป็น</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>เลิกบังคับ</translation>
    </message>
    <message>
        <source>End the force on the operand</source>
        <translation>เลิกบังคับค่าโอเปอแรนด์นี้</translation>
    </message>
    <message>
        <source>Release all</source>
        <translation>เลิกบังคับทั้งหมด</translation>
    </message>
    <message>
        <source>End every force</source>
        <translation>เลิกบังคับค่าทุกรายการ</translation>
    </message>
    <message>
        <source>Nothing is forced. Right-click an element, or select it and use these buttons.</source>
        <translation>ยังไม่มีการบังคับค่า คลิกขวาที่องค์ประกอบ หรือเลือกแล้วกดปุ่มด้านบน</translation>
    </message>
</context>
<context>
    <name>rb::JobStrip</name>
    <message>
        <source>Start page</source>
        <translation>หน้าเริ่มต้น</translation>
    </message>
    <message>
        <source>Show the examples and the recent files</source>
        <translation>แสดงตัวอย่างและไฟล์ล่าสุด</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>โปรแกรม</translation>
    </message>
    <message>
        <source>Draw, simulate and test the ladder</source>
        <translation>วาด จำลอง และทดสอบแลดเดอร์</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>Draw the operator&apos;s screens, and run them</source>
        <translation>วาดหน้าจอสำหรับผู้ควบคุมเครื่อง และรัน</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>มอนิเตอร์</translation>
    </message>
    <message>
        <source>Watch and change the values of a display or the ladder</source>
        <translation>เฝ้าดูและเปลี่ยนค่าของจอแสดงผลหรือแลดเดอร์</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>ลิงก์</translation>
    </message>
    <message>
        <source>Set up the link to a display, and see its traffic</source>
        <translation>ตั้งค่าลิงก์ไปยังจอแสดงผล และดูการรับส่ง</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>บอร์ด</translation>
    </message>
    <message>
        <source>Choose the board, and load the firmware into it</source>
        <translation>เลือกบอร์ด และถ่ายโอนเฟิร์มแวร์ลงบอร์ด</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>หน้าแรก</translation>
    </message>
</context>
<context>
    <name>rb::Keypad</name>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>เขียน</translation>
    </message>
</context>
<context>
    <name>rb::LadderEdits</name>
    <message>
        <source>Unfinished rungs paste whole into Rungbench, but are left out of the text for other programs.</source>
        <translation>รังก์ที่ยังไม่เสร็จวางใน Rungbench ได้ครบ แต่จะไม่อยู่ในข้อความสำหรับโปรแกรมอื่น</translation>
    </message>
    <message>
        <source>%1 is %2, which this project already uses.</source>
        <translation>%1 คือ %2 ซึ่งโปรเจกต์นี้ใช้อยู่แล้ว</translation>
    </message>
    <message>
        <source>%1 is %2 here, but was %3 where it came from.</source>
        <translation>%1 ที่นี่คือ %2 แต่ที่ต้นทางคือ %3</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>ไม่ได้วางสิ่งใด %1</translation>
    </message>
    <message>
        <source>Change element</source>
        <translation>เปลี่ยนองค์ประกอบ</translation>
    </message>
    <message>
        <source>Insert element</source>
        <translation>แทรกองค์ประกอบ</translation>
    </message>
    <message>
        <source>Draw wire</source>
        <translation>ลากเส้น</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Insert rung</source>
        <translation>แทรกรังก์</translation>
    </message>
    <message>
        <source>Delete rungs</source>
        <translation>ลบรังก์</translation>
    </message>
    <message>
        <source>Move rungs</source>
        <translation>ย้ายรังก์</translation>
    </message>
    <message>
        <source>Enable rungs</source>
        <translation>เปิดใช้รังก์</translation>
    </message>
    <message>
        <source>Disable rungs</source>
        <translation>ปิดใช้รังก์</translation>
    </message>
    <message>
        <source>Change comment</source>
        <translation>เปลี่ยนหมายเหตุ</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>แทรกแถว</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>ลบแถว</translation>
    </message>
    <message>
        <source>Insert column</source>
        <translation>แทรกคอลัมน์</translation>
    </message>
    <message>
        <source>The list has a tick of %1, but this project keeps its own of %2. You can change it on the Target page.</source>
        <translation>รายการนี้มีคาบสแกน %1 แต่โปรเจกต์ยังใช้คาบสแกน %2 ตามเดิม เปลี่ยนได้ในหน้าเป้าหมาย</translation>
    </message>
    <message>
        <source>Move element</source>
        <translation>ย้ายองค์ประกอบ</translation>
    </message>
    <message>
        <source>Change section</source>
        <translation>เปลี่ยนส่วน</translation>
    </message>
    <message>
        <source>Move section</source>
        <translation>ย้ายส่วน</translation>
    </message>
    <message>
        <source>To move a whole section, use Ladder &gt; Section.</source>
        <translation>หากต้องการย้ายทั้งส่วน ให้ใช้ แลดเดอร์ &gt; ส่วน</translation>
    </message>
</context>
<context>
    <name>rb::LadderPage</name>
    <message>
        <source>Cut</source>
        <translation>ตัด</translation>
    </message>
    <message>
        <source>Move the selected cells or rungs to the clipboard</source>
        <translation>ย้ายเซลล์หรือรังก์ที่เลือกไปยังคลิปบอร์ด</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Copy the selection, also as instruction-list text</source>
        <translation>คัดลอกส่วนที่เลือก รวมทั้งในรูปข้อความรายการคำสั่ง</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>Paste cells, rungs or instruction-list text</source>
        <translation>วางเซลล์ รังก์ หรือข้อความรายการคำสั่ง</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete the selected cells or rungs</source>
        <translation>ลบเซลล์หรือรังก์ที่เลือก</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>เลือกทั้งหมด</translation>
    </message>
    <message>
        <source>Select every rung</source>
        <translation>เลือกทุกรังก์</translation>
    </message>
    <message>
        <source>Find and replace…</source>
        <translation>ค้นหาและแทนที่…</translation>
    </message>
    <message>
        <source>Find a tag, an operand or text in the ladder</source>
        <translation>ค้นหาแท็ก โอเปอแรนด์ หรือข้อความในแลดเดอร์</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>ค้นหาถัดไป</translation>
    </message>
    <message>
        <source>Go to the next place found</source>
        <translation>ไปยังตำแหน่งถัดไปที่พบ</translation>
    </message>
    <message>
        <source>Edit element</source>
        <translation>แก้ไของค์ประกอบ</translation>
    </message>
    <message>
        <source>Type over the element at the cursor</source>
        <translation>พิมพ์ทับองค์ประกอบที่เคอร์เซอร์</translation>
    </message>
    <message>
        <source>Rung comment…</source>
        <translation>หมายเหตุรังก์…</translation>
    </message>
    <message>
        <source>Write what this rung is for</source>
        <translation>เขียนว่ารังก์นี้ใช้ทำอะไร</translation>
    </message>
    <message>
        <source>Insert rung below</source>
        <translation>แทรกรังก์ด้านล่าง</translation>
    </message>
    <message>
        <source>Add an empty rung after this one</source>
        <translation>เพิ่มรังก์ว่างหลังรังก์นี้</translation>
    </message>
    <message>
        <source>Insert rung above</source>
        <translation>แทรกรังก์ด้านบน</translation>
    </message>
    <message>
        <source>Add an empty rung before this one</source>
        <translation>เพิ่มรังก์ว่างก่อนรังก์นี้</translation>
    </message>
    <message>
        <source>Move rung up</source>
        <translation>ย้ายรังก์ขึ้น</translation>
    </message>
    <message>
        <source>Swap with the rung above</source>
        <translation>สลับกับรังก์ด้านบน</translation>
    </message>
    <message>
        <source>Move rung down</source>
        <translation>ย้ายรังก์ลง</translation>
    </message>
    <message>
        <source>Swap with the rung below</source>
        <translation>สลับกับรังก์ด้านล่าง</translation>
    </message>
    <message>
        <source>Disable or enable rung</source>
        <translation>ปิดหรือเปิดใช้รังก์</translation>
    </message>
    <message>
        <source>A disabled rung is kept, but does not run</source>
        <translation>รังก์ที่ปิดใช้จะยังอยู่ แต่ไม่ทำงาน</translation>
    </message>
    <message>
        <source>Delete rung</source>
        <translation>ลบรังก์</translation>
    </message>
    <message>
        <source>Delete the whole rung</source>
        <translation>ลบทั้งรังก์</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>แทรกแถว</translation>
    </message>
    <message>
        <source>Add a row under the cursor</source>
        <translation>เพิ่มแถวใต้เคอร์เซอร์</translation>
    </message>
    <message>
        <source>Insert column</source>
        <translation>แทรกคอลัมน์</translation>
    </message>
    <message>
        <source>Add a column at the cursor</source>
        <translation>เพิ่มคอลัมน์ที่เคอร์เซอร์</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>ลบแถว</translation>
    </message>
    <message>
        <source>Delete the cursor&apos;s row</source>
        <translation>ลบแถวที่เคอร์เซอร์อยู่</translation>
    </message>
    <message>
        <source>Delete vertical link</source>
        <translation>ลบเส้นแนวตั้ง</translation>
    </message>
    <message>
        <source>Delete the link at the left of the cursor</source>
        <translation>ลบเส้นแนวตั้งทางซ้ายของเคอร์เซอร์</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>ขยาย</translation>
    </message>
    <message>
        <source>Draw the ladder larger</source>
        <translation>แสดงแลดเดอร์ให้ใหญ่ขึ้น</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>Draw the ladder smaller</source>
        <translation>แสดงแลดเดอร์ให้เล็กลง</translation>
    </message>
    <message>
        <source>Rung comment</source>
        <translation>หมายเหตุรังก์</translation>
    </message>
    <message>
        <source>What is this rung for? Ctrl+Enter accepts.</source>
        <translation>รังก์นี้ใช้ทำอะไร กด Ctrl+Enter เพื่อยืนยัน</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>แทรก</translation>
    </message>
    <message>
        <source>Change the kind</source>
        <translation>เปลี่ยนชนิด</translation>
    </message>
    <message>
        <source>Turn an open contact into a closed one, or a coil into the next kind</source>
        <translation>สลับหน้าสัมผัสปกติเปิดกับปกติปิด หรือเปลี่ยนคอยล์เป็นชนิดถัดไป</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>ส่วน</translation>
    </message>
    <message>
        <source>Tag comments</source>
        <translation>หมายเหตุแท็ก</translation>
    </message>
    <message>
        <source>Show each tag&apos;s comment on the ladder</source>
        <translation>แสดงหมายเหตุของแต่ละแท็กบนแลดเดอร์</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>พอดีจอ</translation>
    </message>
    <message>
        <source>Fit the ladder to the width of the view</source>
        <translation>ปรับแลดเดอร์ให้พอดีกับความกว้าง</translation>
    </message>
    <message>
        <source>Click where it goes. Esc puts it back.</source>
        <translation>คลิกตำแหน่งที่จะวาง กด Esc เพื่อยกเลิก</translation>
    </message>
</context>
<context>
    <name>rb::LadderPalette</name>
    <message>
        <source>Palette</source>
        <translation>พาเลต</translation>
    </message>
</context>
<context>
    <name>rb::LadderSheet</name>
    <message>
        <source>Rungs: %1</source>
        <translation>จำนวนรังก์: %1</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>ปัญหา: %1</translation>
    </message>
    <message>
        <source>Click an element in the palette, and then click here. Or type a name such as Start, or an instruction such as LD X0.</source>
        <translation>คลิกองค์ประกอบในพาเลต แล้วคลิกที่นี่ หรือพิมพ์ชื่อ เช่น Start หรือคำสั่ง เช่น LD X0</translation>
    </message>
    <message>
        <source>The next rung starts here.</source>
        <translation>รังก์ถัดไปเริ่มที่นี่</translation>
    </message>
    <message>
        <source>AND or OUT goes on with the rung above, until you press Esc. LD starts the next rung.</source>
        <translation>AND หรือ OUT จะต่อจากรังก์ด้านบนจนกว่าจะกด Esc ส่วน LD จะเริ่มรังก์ถัดไป</translation>
    </message>
    <message>
        <source>Draw the block&apos;s rungs here. A new name becomes an input, an output or a local variable.</source>
        <translation>วาดรังก์ของบล็อกที่นี่ ชื่อใหม่จะกลายเป็นอินพุต เอาต์พุต หรือตัวแปรภายใน</translation>
    </message>
</context>
<context>
    <name>rb::LadderView</name>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>The field on the ladder is waiting. Finish it, or press Esc.</source>
        <translation>ช่องพิมพ์บนแลดเดอร์ยังรออยู่ ให้พิมพ์ให้เสร็จ หรือกด Esc</translation>
    </message>
</context>
<context>
    <name>rb::LevelsBox</name>
    <message>
        <source>Screen levels (0 is the brightest)</source>
        <translation>ระดับหน้าจอ (0 สว่างที่สุด)</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>คอนทราสต์</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>ความสว่าง</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>อ่าน</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>เขียน</translation>
    </message>
    <message>
        <source>The display accepted it.</source>
        <translation>จอแสดงผลยอมรับแล้ว</translation>
    </message>
    <message>
        <source>Sent. Read the levels to confirm it.</source>
        <translation>ส่งแล้ว อ่านค่าระดับเพื่อยืนยัน</translation>
    </message>
</context>
<context>
    <name>rb::LinkForm</name>
    <message>
        <source>Transport</source>
        <translation>ช่องทาง</translation>
    </message>
    <message>
        <source>Virtual display</source>
        <translation>จอแสดงผลเสมือน</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>พอร์ตอนุกรม</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>โปรโตคอล</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>โปรไฟล์</translation>
    </message>
    <message>
        <source>Speed (bit/s)</source>
        <translation>ความเร็ว (bit/s)</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>บิตข้อมูล</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>พาริตี</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>คู่</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>คี่</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>บิตหยุด</translation>
    </message>
    <message>
        <source>SIO type</source>
        <translation>ชนิด SIO</translation>
    </message>
    <message>
        <source>RS-422/485, 2-wire</source>
        <translation>RS-422/485, 2 สาย</translation>
    </message>
    <message>
        <source>RS-422/485, 4-wire</source>
        <translation>RS-422/485, 4 สาย</translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation>การควบคุมการไหล</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>สถานี</translation>
    </message>
    <message>
        <source>1,2,5; empty for 1:1</source>
        <translation>1,2,5 หรือเว้นว่างสำหรับ 1:1</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>ผลรวมตรวจสอบ</translation>
    </message>
    <message>
        <source>End frames with CR LF</source>
        <translation>จบเฟรมด้วย CR LF</translation>
    </message>
    <message>
        <source>Read each write back</source>
        <translation>อ่านกลับทุกครั้งที่เขียน</translation>
    </message>
    <message>
        <source>Wait (ms)</source>
        <translation>รอ (ms)</translation>
    </message>
    <message>
        <source>Time-out (ms)</source>
        <translation>ไทม์เอาต์ (ms)</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>จำนวนลองซ้ำ</translation>
    </message>
    <message>
        <source>Keep-alive (s)</source>
        <translation>คีปอะไลฟ์ (s)</translation>
    </message>
    <message>
        <source>Read area</source>
        <translation>พื้นที่อ่าน</translation>
    </message>
    <message>
        <source>Write area</source>
        <translation>พื้นที่เขียน</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>ปฏิทิน</translation>
    </message>
    <message>
        <source>Read-clear area</source>
        <translation>พื้นที่อ่านแล้วล้าง</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>ไม่ทราบ</translation>
    </message>
    <message>
        <source>Read-clear words</source>
        <translation>จำนวนเวิร์ดอ่านแล้วล้าง</translation>
    </message>
    <message>
        <source>Save area</source>
        <translation>พื้นที่บันทึก</translation>
    </message>
    <message>
        <source>Words in a read</source>
        <translation>เวิร์ดต่อการอ่าน</translation>
    </message>
    <message>
        <source>Use an ordinary LAN cable. For a serial device server, wire its serial side as for a PC.</source>
        <translation>ใช้สาย LAN ทั่วไป หากใช้เซิร์ฟเวอร์อุปกรณ์อนุกรม ให้ต่อสายฝั่งอนุกรมแบบเดียวกับ PC</translation>
    </message>
    <message>
        <source>PC, 9 pins</source>
        <translation>PC, 9 ขา</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>อะแดปเตอร์</translation>
    </message>
    <message>
        <source>joined</source>
        <translation>ต่อถึงกัน</translation>
    </message>
    <message>
        <source>Up to 15 m of shielded cable, with the shield earthed at one end only.</source>
        <translation>ใช้สายชีลด์ยาวไม่เกิน 15 m และต่อชีลด์ลงดินที่ปลายด้านเดียวเท่านั้น</translation>
    </message>
    <message>
        <source>Up to 500 m of shielded twisted pair, with 100 Ω across the pair at each end. Makers differ on which of A and B is plus.</source>
        <translation>ใช้สายคู่บิดเกลียวมีชีลด์ยาวไม่เกิน 500 m และต่อ 100 Ω คร่อมคู่สายที่ปลายทั้งสองด้าน ผู้ผลิตแต่ละรายกำหนดต่างกันว่า A หรือ B เป็นขั้วบวก</translation>
    </message>
    <message>
        <source>The manuals&apos; drawings are lost, so the pairing is inferred from the signals&apos; names.</source>
        <translation>ภาพในคู่มือสูญหาย การจับคู่สายจึงอนุมานจากชื่อสัญญาณ</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>พอร์ต / แอดเดรส</translation>
    </message>
    <message>
        <source>Local port</source>
        <translation>พอร์ตต้นทาง</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>พอร์ตใดก็ได้</translation>
    </message>
    <message>
        <source>Direction control</source>
        <translation>การสลับทิศทาง</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>อัตโนมัติ</translation>
    </message>
    <message>
        <source>RTS on to send</source>
        <translation>RTS เปิดขณะส่ง</translation>
    </message>
    <message>
        <source>RTS off to send</source>
        <translation>RTS ปิดขณะส่ง</translation>
    </message>
    <message>
        <source>Words in a request</source>
        <translation>เวิร์ดต่อคำขอ</translation>
    </message>
    <message>
        <source>As the protocol allows</source>
        <translation>ตามที่โปรโตคอลยอมให้</translation>
    </message>
</context>
<context>
    <name>rb::ListTyping</name>
    <message>
        <source>Insert element</source>
        <translation>แทรกองค์ประกอบ</translation>
    </message>
</context>
<context>
    <name>rb::ListView</name>
    <message>
        <source>List</source>
        <translation>รายการ</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>สูตร</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>สร้างใหม่…</translation>
    </message>
    <message>
        <source>Add another to the project</source>
        <translation>เพิ่มอีกรายการในโปรเจกต์</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>เปลี่ยนชื่อ…</translation>
    </message>
    <message>
        <source>Give this one another name</source>
        <translation>ตั้งชื่อใหม่ให้รายการนี้</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete this one from the project</source>
        <translation>ลบรายการนี้ออกจากโปรเจกต์</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Address or tag</source>
        <translation>แอดเดรสหรือแท็ก</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>รูปแบบ</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>สเกล</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>หน่วย</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>ลำดับเวิร์ด</translation>
    </message>
    <message>
        <source>Address or tag…</source>
        <translation>แอดเดรสหรือแท็ก…</translation>
    </message>
    <message>
        <source>Change watch list</source>
        <translation>เปลี่ยนรายการเฝ้าดู</translation>
    </message>
    <message>
        <source>Change recipe</source>
        <translation>เปลี่ยนสูตร</translation>
    </message>
    <message>
        <source>New</source>
        <translation>สร้างใหม่</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>เปลี่ยนชื่อ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>มีรายการชื่อ %1 อยู่แล้ว เลือกชื่ออื่น</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>จำนวนไบต์</translation>
    </message>
    <message>
        <source>Show the selected rows in this format</source>
        <translation>แสดงแถวที่เลือกในรูปแบบนี้</translation>
    </message>
    <message>
        <source>Select some rows first.</source>
        <translation>เลือกแถวก่อน</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>ทศนิยม</translation>
    </message>
</context>
<context>
    <name>rb::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ไฟล์(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>แก้ไข(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Ladder</source>
        <translation>แลดเดอร์(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>รัน(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation>บอร์ด(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>จอแสดงผล(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>มุมมอง(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>วิธีใช้(&amp;H)</translation>
    </message>
    <message>
        <source>About Rungbench</source>
        <translation>เกี่ยวกับ Rungbench</translation>
    </message>
    <message>
        <source>Show the version and the licence</source>
        <translation>แสดงเวอร์ชันและสัญญาอนุญาต</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>เลิกทำ</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>ย้อนการเปลี่ยนแปลงล่าสุด</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>ทำซ้ำ</translation>
    </message>
    <message>
        <source>Make that change again</source>
        <translation>ทำการเปลี่ยนแปลงนั้นอีกครั้ง</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>เลิกทำ: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>ทำซ้ำ: %1</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>รีเซ็ตเค้าโครง</translation>
    </message>
    <message>
        <source>Change the language; your work stays as it is</source>
        <translation>เปลี่ยนภาษา โดยงานของคุณยังคงเดิม</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. The firmware that it makes is yours, with no conditions.</source>
        <translation>ซอฟต์แวร์เสรีภายใต้ GNU General Public License เวอร์ชัน 3 หรือใหม่กว่า เฟิร์มแวร์ที่สร้างขึ้นเป็นของคุณโดยไม่มีเงื่อนไข</translation>
    </message>
    <message>
        <source>Nothing has been tried on real hardware. It is not for safety functions. The translations are model-made.</source>
        <translation>ยังไม่เคยทดลองกับฮาร์ดแวร์จริง ห้ามใช้กับฟังก์ชันด้านความปลอดภัย คำแปลจัดทำโดยโมเดล AI</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>ไม่มีชื่อ</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>หน้าจอ(&amp;S)</translation>
    </message>
    <message>
        <source>Help on this</source>
        <translation>วิธีใช้ส่วนนี้</translation>
    </message>
    <message>
        <source>Open the manual&apos;s page for the pane in use</source>
        <translation>เปิดหน้าคู่มือของบานหน้าต่างที่ใช้อยู่</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>คู่มือ</translation>
    </message>
    <message>
        <source>The ten-minute tutorial</source>
        <translation>บทเรียนสิบนาที</translation>
    </message>
    <message>
        <source>A link that does not work</source>
        <translation>เมื่อลิงก์ไม่ทำงาน</translation>
    </message>
    <message>
        <source>Open the manual</source>
        <translation>เปิดคู่มือ</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>สีเข้ม</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>เลิกทำแล้ว: %1</translation>
    </message>
    <message>
        <source>Keep a log…</source>
        <translation>เก็บบันทึกการทำงาน…</translation>
    </message>
    <message>
        <source>Write what the program does to a file, which you can attach to a report</source>
        <translation>เขียนการทำงานของโปรแกรมลงไฟล์ ซึ่งแนบไปกับรายงานปัญหาได้</translation>
    </message>
    <message>
        <source>Keep a log</source>
        <translation>เก็บบันทึกการทำงาน</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>บันทึกการทำงาน</translation>
    </message>
    <message>
        <source>The log is on. Do again what went wrong, then turn it off in the Help menu.</source>
        <translation>กำลังเก็บบันทึกการทำงาน ให้ทำสิ่งที่เกิดปัญหาอีกครั้ง แล้วหยุดเก็บที่เมนูวิธีใช้</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>Connect to a display…</source>
        <translation>เชื่อมต่อจอแสดงผล…</translation>
    </message>
    <message>
        <source>Choose a port, find the display&apos;s settings and see its values</source>
        <translation>เลือกพอร์ต ค้นหาการตั้งค่าของจอแสดงผล แล้วดูค่า</translation>
    </message>
    <message>
        <source>Open a pane here</source>
        <translation>เปิดบานหน้าต่างที่นี่</translation>
    </message>
    <message>
        <source>Open this pane in the job that you are doing</source>
        <translation>เปิดบานหน้าต่างนี้ในงานที่กำลังทำ</translation>
    </message>
    <message>
        <source>Put this job&apos;s panes back where they started</source>
        <translation>คืนบานหน้าต่างของงานนี้กลับตำแหน่งเริ่มต้น</translation>
    </message>
    <message>
        <source>Use dark colours, or light ones</source>
        <translation>สลับระหว่างสีเข้มกับสีอ่อน</translation>
    </message>
</context>
<context>
    <name>rb::ManualWindow</name>
    <message>
        <source>Find on this page</source>
        <translation>ค้นหาในหน้านี้</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>ย้อนกลับ</translation>
    </message>
    <message>
        <source>Go to the page before</source>
        <translation>กลับไปหน้าก่อน</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>สารบัญ</translation>
    </message>
    <message>
        <source>Go to the list of pages</source>
        <translation>ไปที่รายการหน้าทั้งหมด</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Close the manual</source>
        <translation>ปิดคู่มือ</translation>
    </message>
    <message>
        <source>Rungbench manual</source>
        <translation>คู่มือ Rungbench</translation>
    </message>
</context>
<context>
    <name>rb::MemoryView</name>
    <message>
        <source>Address</source>
        <translation>แอดเดรส</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>รูปแบบ</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>ไปที่…</translation>
    </message>
    <message>
        <source>Fill…</source>
        <translation>เติมค่า…</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>สแนปช็อต</translation>
    </message>
    <message>
        <source>Read the whole memory, and from then on mark what differs</source>
        <translation>อ่านหน่วยความจำทั้งหมด แล้วทำเครื่องหมายค่าที่ต่างไปหลังจากนั้น</translation>
    </message>
    <message>
        <source>Snapshot taken. A word that differs from it is marked with *.</source>
        <translation>เก็บสแนปช็อตแล้ว เวิร์ดที่ต่างจากสแนปช็อตจะมีเครื่องหมาย *</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>ค่าที่เปลี่ยน</translation>
    </message>
    <message>
        <source>Read the whole memory again, and show only the rows that differ from the snapshot</source>
        <translation>อ่านหน่วยความจำทั้งหมดอีกครั้ง แล้วแสดงเฉพาะแถวที่ต่างจากสแนปช็อต</translation>
    </message>
    <message>
        <source>Back up the memory…</source>
        <translation>สำรองหน่วยความจำ…</translation>
    </message>
    <message>
        <source>Save the display&apos;s memory as a CSV table</source>
        <translation>บันทึกหน่วยความจำของจอแสดงผลเป็นตาราง CSV</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>สำรองข้อมูล</translation>
    </message>
    <message>
        <source>Restore the memory…</source>
        <translation>คืนค่าหน่วยความจำ…</translation>
    </message>
    <message>
        <source>Show how the display differs from a backup, then write the differences</source>
        <translation>แสดงว่าจอแสดงผลต่างจากข้อมูลสำรองอย่างไร แล้วเขียนค่าที่ต่างกัน</translation>
    </message>
    <message>
        <source>In the snapshot: %1</source>
        <translation>ในสแนปช็อต: %1</translation>
    </message>
    <message>
        <source>Nothing was read.</source>
        <translation>ไม่ได้อ่านค่าใดเลย</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>กำลังอ่านอุปกรณ์…</translation>
    </message>
    <message>
        <source>Words changed since the snapshot: %1</source>
        <translation>เวิร์ดที่เปลี่ยนไปจากสแนปช็อต: %1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>เติมค่า</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>คืนค่า</translation>
    </message>
    <message>
        <source>Compare the display with this backup? Nothing is written yet.</source>
        <translation>ต้องการเปรียบเทียบจอแสดงผลกับข้อมูลสำรองนี้หรือไม่ ขั้นนี้ยังไม่เขียนค่าใด</translation>
    </message>
    <message>
        <source>Include the system area, which changes the screen and the clock</source>
        <translation>รวมพื้นที่ระบบด้วย ซึ่งจะเปลี่ยนหน้าจอและนาฬิกา</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>ไม่ได้เปิด %1 %2</translation>
    </message>
    <message>
        <source>On a GV, reading can destroy data. Tell the link where its areas are, or allow reads that clear.</source>
        <translation>การอ่าน GV อาจทำให้ข้อมูลสูญหาย ระบุตำแหน่งพื้นที่ต่าง ๆ ของ GV ให้ลิงก์ หรืออนุญาตการอ่านที่ล้างค่า</translation>
    </message>
    <message>
        <source>The memory was not read</source>
        <translation>ไม่ได้อ่านหน่วยความจำ</translation>
    </message>
    <message>
        <source>Include the reserved area, which the display&apos;s manual forbids</source>
        <translation>รวมพื้นที่สงวนด้วย ซึ่งคู่มือของจอแสดงผลห้ามเขียน</translation>
    </message>
    <message>
        <source>Give a range of words one value</source>
        <translation>กำหนดค่าเดียวกันให้เวิร์ดทั้งช่วง</translation>
    </message>
</context>
<context>
    <name>rb::ModeFrame</name>
    <message>
        <source>REAL DEVICE CAN BE WRITTEN: %1</source>
        <translation>เขียนลงอุปกรณ์จริงได้: %1</translation>
    </message>
    <message>
        <source>ONLINE</source>
        <translation>ออนไลน์</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>การจำลอง</translation>
    </message>
</context>
<context>
    <name>rb::ObjectForm</name>
    <message>
        <source>Bound to</source>
        <translation>ผูกกับ</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>เส้นกราฟที่สอง</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>การทำงาน</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>รูปแบบ</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>ลำดับเวิร์ด</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>หมายเลข</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>จำนวนไบต์</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>สเกล</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>หน่วย</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>ค่าต่ำสุด</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>ค่าสูงสุด</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>วินาที</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>จุดมุม</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>ขนาดอักษร</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>การจัดแนว</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Shown by</source>
        <translation>แสดงตามบิต</translation>
    </message>
    <message>
        <source>Enabled by</source>
        <translation>เปิดใช้ตามบิต</translation>
    </message>
    <message>
        <source>Coloured by</source>
        <translation>เปลี่ยนสีตามบิต</translation>
    </message>
    <message>
        <source>That colour</source>
        <translation>สีเมื่อบิต ON</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>ความกว้าง</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>ความสูง</translation>
    </message>
    <message>
        <source>Change object</source>
        <translation>เปลี่ยนพาร์ท</translation>
    </message>
    <message>
        <source>A tag, D0, M0 or 100</source>
        <translation>แท็ก, D0, M0 หรือ 100</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>ทศนิยม</translation>
    </message>
</context>
<context>
    <name>rb::ObjectPalette</name>
    <message>
        <source>Palette</source>
        <translation>พาเลต</translation>
    </message>
</context>
<context>
    <name>rb::OperandCommands</name>
    <message>
        <source>Put the cursor on an element that has an operand.</source>
        <translation>วางเคอร์เซอร์บนองค์ประกอบที่มีโอเปอแรนด์</translation>
    </message>
    <message>
        <source>Force on</source>
        <translation>บังคับ ON</translation>
    </message>
    <message>
        <source>Hold the bit at the cursor on, whatever the program does</source>
        <translation>คงบิตที่เคอร์เซอร์ไว้ที่ ON ไม่ว่าโปรแกรมจะทำอะไร</translation>
    </message>
    <message>
        <source>Force off</source>
        <translation>บังคับ OFF</translation>
    </message>
    <message>
        <source>Hold the bit at the cursor off, whatever the program does</source>
        <translation>คงบิตที่เคอร์เซอร์ไว้ที่ OFF ไม่ว่าโปรแกรมจะทำอะไร</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>เลิกบังคับ</translation>
    </message>
    <message>
        <source>End the force on the operand</source>
        <translation>เลิกบังคับค่าโอเปอแรนด์นี้</translation>
    </message>
    <message>
        <source>Force to a value…</source>
        <translation>บังคับเป็นค่าที่กำหนด…</translation>
    </message>
    <message>
        <source>Hold the operand at a value, whatever the program does</source>
        <translation>คงค่าโอเปอแรนด์ไว้ ไม่ว่าโปรแกรมจะทำอะไร</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>สลับค่า</translation>
    </message>
    <message>
        <source>Turn the bit at the cursor on or off</source>
        <translation>สลับบิตที่เคอร์เซอร์เป็น ON หรือ OFF</translation>
    </message>
    <message>
        <source>Set value…</source>
        <translation>ตั้งค่า…</translation>
    </message>
    <message>
        <source>Give the operand a value, which the program may change again</source>
        <translation>กำหนดค่าให้โอเปอแรนด์ ซึ่งโปรแกรมอาจเปลี่ยนได้อีก</translation>
    </message>
    <message>
        <source>Why is this off?</source>
        <translation>ทำไมจึง OFF</translation>
    </message>
    <message>
        <source>Mark what keeps power from the element at the cursor</source>
        <translation>ทำเครื่องหมายสิ่งที่กั้นไฟไม่ให้ถึงองค์ประกอบที่เคอร์เซอร์</translation>
    </message>
    <message>
        <source>Add to watch list</source>
        <translation>เพิ่มในรายการเฝ้าดู</translation>
    </message>
    <message>
        <source>Show the operand&apos;s value in the watch table</source>
        <translation>แสดงค่าของโอเปอแรนด์ในตารางเฝ้าดู</translation>
    </message>
    <message>
        <source>Add to timing chart</source>
        <translation>เพิ่มในแผนภาพเวลา</translation>
    </message>
    <message>
        <source>Draw the operand over time while simulating</source>
        <translation>วาดค่าโอเปอแรนด์ตามเวลาขณะจำลอง</translation>
    </message>
    <message>
        <source>Where is this used?</source>
        <translation>ใช้ที่ใดบ้าง</translation>
    </message>
    <message>
        <source>List what reads and what writes the operand</source>
        <translation>แสดงจุดที่อ่านและเขียนโอเปอแรนด์นี้</translation>
    </message>
    <message>
        <source>The simulation is paused, so the rest of the ladder has not reacted yet. F11 runs one scan.</source>
        <translation>การจำลองหยุดชั่วคราวอยู่ ส่วนอื่นของแลดเดอร์จึงยังไม่ตอบสนอง กด F11 เพื่อรันหนึ่งสแกน</translation>
    </message>
    <message>
        <source>The value for %1:</source>
        <translation>ค่าสำหรับ %1:</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>บังคับค่า</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>ตั้งค่า</translation>
    </message>
    <message>
        <source>Put the cursor on a coil of a rung that has run.</source>
        <translation>วางเคอร์เซอร์บนคอยล์ของรังก์ที่ทำงานไปแล้ว</translation>
    </message>
    <message>
        <source>the master control (MC) above</source>
        <translation>มาสเตอร์คอนโทรล (MC) ด้านบน</translation>
    </message>
    <message>
        <source>Nothing blocks it: it has power. If its bit is off, a later rung or a force changes it.</source>
        <translation>ไม่มีสิ่งใดกั้น ไฟมาถึงแล้ว หากบิตยัง OFF แสดงว่ารังก์ที่อยู่ถัดลงไปหรือการบังคับค่าเปลี่ยนบิตนี้</translation>
    </message>
    <message>
        <source>Power is blocked by: %1</source>
        <translation>ไฟถูกกั้นโดย: %1</translation>
    </message>
    <message>
        <source>Select a force in the list, or an element on the ladder.</source>
        <translation>เลือกการบังคับค่าในรายการ หรือเลือกองค์ประกอบบนแลดเดอร์</translation>
    </message>
    <message>
        <source>That force belongs to another instance. Go back to the program first.</source>
        <translation>การบังคับค่านั้นเป็นของอินสแตนซ์อื่น ให้กลับไปที่โปรแกรมก่อน</translation>
    </message>
    <message>
        <source>Nothing calls this block yet, so its variables have no values.</source>
        <translation>ยังไม่มีที่ใดเรียกบล็อกนี้ ตัวแปรจึงยังไม่มีค่า</translation>
    </message>
    <message>
        <source>Click beside one of the call&apos;s pins first.</source>
        <translation>คลิกข้างขาใดขาหนึ่งของการเรียกก่อน</translation>
    </message>
    <message>
        <source>If the call gives this input, it copies it in again in the next scan. To hold it, force it.</source>
        <translation>หากการเรียกต่ออินพุตนี้ไว้ ค่าจะถูกคัดลอกทับในสแกนถัดไป หากต้องการคงไว้ให้บังคับค่า</translation>
    </message>
    <message>
        <source>The call of this instance has no power, so none of its rungs runs. Go back to the call, and ask there.</source>
        <translation>การเรียกอินสแตนซ์นี้ไม่มีไฟ จึงไม่มีรังก์ใดทำงาน ให้กลับไปที่การเรียกแล้วถามที่นั่น</translation>
    </message>
    <message>
        <source>The call has power. To see why an output is off, open the block and ask at its coil.</source>
        <translation>การเรียกนี้มีไฟ หากต้องการรู้ว่าทำไมเอาต์พุตดับ ให้เปิดบล็อกแล้วถามที่คอยล์นั้น</translation>
    </message>
</context>
<context>
    <name>rb::PaneArea</name>
    <message>
        <source>Panes</source>
        <translation>บานหน้าต่าง</translation>
    </message>
</context>
<context>
    <name>rb::PanelPage</name>
    <message>
        <source>Allow writes</source>
        <translation>อนุญาตให้เขียน</translation>
    </message>
    <message>
        <source>Let the panel&apos;s switches and entries write to the device</source>
        <translation>อนุญาตให้สวิตช์และช่องป้อนค่าของแผงควบคุมเขียนลงอุปกรณ์</translation>
    </message>
    <message>
        <source>Run the panel</source>
        <translation>รันแผงควบคุม</translation>
    </message>
    <message>
        <source>Run the screens on the chosen source, or stop them</source>
        <translation>รันหน้าจอกับแหล่งข้อมูลที่เลือก หรือหยุดรัน</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>เต็มจอ</translation>
    </message>
    <message>
        <source>Run the screens alone; Esc comes back</source>
        <translation>รันโดยแสดงเฉพาะหน้าจอ กด Esc เพื่อกลับ</translation>
    </message>
    <message>
        <source>A viewer of</source>
        <translation>ตัวดูค่าของ</translation>
    </message>
    <message>
        <source>The display on</source>
        <translation>จอแสดงผลบน</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>บทบาท</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Change panel</source>
        <translation>เปลี่ยนแผงควบคุม</translation>
    </message>
    <message>
        <source>The panel has stopped, as its source has changed.</source>
        <translation>แผงควบคุมหยุดแล้ว เพราะแหล่งข้อมูลเปลี่ยนไป</translation>
    </message>
    <message>
        <source>%1 may still be on. If you close now, nothing will turn it off.</source>
        <translation>%1 อาจยังเปิดอยู่ หากปิดหน้าต่างตอนนี้ จะไม่มีสิ่งใดสั่งปิดบิตนี้</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>ยืนยันปิดหน้าต่าง</translation>
    </message>
    <message>
        <source>A write is still on its way. If you close now, it may be lost.</source>
        <translation>การเขียนยังไม่เสร็จ หากปิดหน้าต่างตอนนี้ การเขียนอาจสูญหาย</translation>
    </message>
    <message>
        <source>Stay open</source>
        <translation>ไม่ปิดหน้าต่าง</translation>
    </message>
</context>
<context>
    <name>rb::PanelView</name>
    <message>
        <source>Panel</source>
        <translation>แผงควบคุม</translation>
    </message>
    <message>
        <source>This project has no screens. Draw one on the Screens page.</source>
        <translation>โปรเจกต์นี้ยังไม่มีหน้าจอ วาดได้ในแท็บ &quot;หน้าจอ&quot;</translation>
    </message>
</context>
<context>
    <name>rb::PanelWindow</name>
    <message>
        <source>Close the panel</source>
        <translation>ปิดแผงควบคุม</translation>
    </message>
</context>
<context>
    <name>rb::Panes</name>
    <message>
        <source>Compile to see the listing.</source>
        <translation>คอมไพล์เพื่อดูลิสติง</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>การทดสอบ</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>เป้าหมาย</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>ลิสติง</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>พาเลต</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>บอร์ด</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>ปัญหา</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>เฝ้าดู</translation>
    </message>
    <message>
        <source>Timing chart</source>
        <translation>แผนภาพเวลา</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>การบังคับค่า</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>การรับส่ง</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>การอ้างอิงไขว้</translation>
    </message>
    <message>
        <source>This project, as it is now</source>
        <translation>โปรเจกต์นี้ในขณะนี้</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>ความแตกต่าง</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>แผงควบคุม</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>สูตร</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>โปรเจกต์</translation>
    </message>
    <message>
        <source>Special relays</source>
        <translation>รีเลย์พิเศษ</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>หน่วยความจำ</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>กราฟแนวโน้ม</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>เหตุการณ์</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>หน้าเริ่มต้น</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>พาร์ท</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Link settings</source>
        <translation>การตั้งค่าลิงก์</translation>
    </message>
    <message>
        <source>Find a display</source>
        <translation>ค้นหาจอแสดงผล</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>อุปกรณ์</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>สาย</translation>
    </message>
    <message>
        <source>The project changed, so the simulation no longer drives the display.</source>
        <translation>โปรเจกต์ถูกแก้ไข การจำลองจึงหยุดขับจอแสดงผลแล้ว</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>สัญญาณ</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>บล็อก</translation>
    </message>
</context>
<context>
    <name>rb::PinDialog</name>
    <message>
        <source>Call of %1</source>
        <translation>การเรียก %1</translation>
    </message>
    <message>
        <source>Open the block</source>
        <translation>เปิดบล็อก</translation>
    </message>
    <message>
        <source>Name of this instance</source>
        <translation>ชื่อของอินสแตนซ์นี้</translation>
    </message>
    <message>
        <source>Choose or type a tag for each pin, or a number for an input. A new name becomes a tag. A pin may stay empty.</source>
        <translation>เลือกหรือพิมพ์แท็กให้แต่ละขา หรือพิมพ์ตัวเลขสำหรับอินพุต ชื่อใหม่จะกลายเป็นแท็ก และเว้นขาให้ว่างไว้ได้</translation>
    </message>
</context>
<context>
    <name>rb::PrintPreview</name>
    <message>
        <source>Tag comments</source>
        <translation>หมายเหตุแท็ก</translation>
    </message>
    <message>
        <source>List of tags</source>
        <translation>รายการแท็ก</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>การอ้างอิงไขว้</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>พิมพ์…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>บันทึกเป็น PDF…</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>ตัวอย่างก่อนพิมพ์</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>จำนวนหน้า: %1</translation>
    </message>
</context>
<context>
    <name>rb::ProblemsView</name>
    <message>
        <source>Import again, with the coils in the file&apos;s order</source>
        <translation>นำเข้าอีกครั้ง โดยเรียงคอยล์ตามลำดับในไฟล์</translation>
    </message>
    <message>
        <source>Import again, with the coils by position</source>
        <translation>นำเข้าอีกครั้ง โดยเรียงคอยล์ตามตำแหน่ง</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>ข้อผิดพลาด</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>คำเตือน</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>ตำแหน่ง</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>ปัญหา</translation>
    </message>
    <message>
        <source>Dismiss the import&apos;s notes</source>
        <translation>ปิดหมายเหตุของการนำเข้า</translation>
    </message>
    <message>
        <source>No problems were found. Press F5 to try the ladder.</source>
        <translation>ไม่พบปัญหา กด F5 เพื่อลองแลดเดอร์</translation>
    </message>
</context>
<context>
    <name>rb::ProgramLoader</name>
    <message>
        <source>Opening %1…</source>
        <translation>กำลังเปิด %1…</translation>
    </message>
</context>
<context>
    <name>rb::ProjectTree</name>
    <message>
        <source>Project</source>
        <translation>โปรเจกต์</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>ยังไม่มี</translation>
    </message>
    <message>
        <source>Put an object on the screen.</source>
        <translation>วางพาร์ทลงบนหน้าจอ</translation>
    </message>
    <message>
        <source>Type a name on the ladder, or on the Tags page. Then drag it from here.</source>
        <translation>พิมพ์ชื่อบนแลดเดอร์หรือในหน้าแท็ก แล้วลากจากที่นี่ได้</translation>
    </message>
    <message>
        <source>Sections, and rungs that have a comment, are listed here.</source>
        <translation>ส่วนต่าง ๆ และรังก์ที่มีหมายเหตุจะแสดงที่นี่</translation>
    </message>
    <message>
        <source>Edit or rename…</source>
        <translation>แก้ไขหรือเปลี่ยนชื่อ…</translation>
    </message>
    <message>
        <source>New tag…</source>
        <translation>แท็กใหม่…</translation>
    </message>
    <message>
        <source>No sections</source>
        <translation>ยังไม่แบ่งส่วน</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>บล็อก</translation>
    </message>
</context>
<context>
    <name>rb::PropertyPanel</name>
    <message>
        <source>Choose an image…</source>
        <translation>เลือกรูปภาพ…</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>สร้างใหม่…</translation>
    </message>
    <message>
        <source>Choose an image</source>
        <translation>เลือกรูปภาพ</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>รูปภาพ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Change object</source>
        <translation>เปลี่ยนพาร์ท</translation>
    </message>
    <message>
        <source>Objects selected: %1</source>
        <translation>พาร์ทที่เลือก: %1</translation>
    </message>
    <message>
        <source>What you typed before was not taken. %1</source>
        <translation>ค่าที่พิมพ์ไว้ก่อนหน้านี้ไม่ถูกนำไปใช้ %1</translation>
    </message>
</context>
<context>
    <name>rb::RecipesPage</name>
    <message>
        <source>Recipe</source>
        <translation>สูตร</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>ส่ง…</translation>
    </message>
    <message>
        <source>Show how the device differs from this recipe, then write the differences</source>
        <translation>แสดงว่าอุปกรณ์ต่างจากสูตรนี้อย่างไร แล้วเขียนค่าที่ต่างกัน</translation>
    </message>
    <message>
        <source>Take from the device</source>
        <translation>ดึงจากอุปกรณ์</translation>
    </message>
    <message>
        <source>Put the device&apos;s present values into this recipe</source>
        <translation>นำค่าปัจจุบันของอุปกรณ์มาใส่ในสูตรนี้</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>This recipe is empty. Type a tag or an address into its table.</source>
        <translation>สูตรนี้ว่างอยู่ พิมพ์แท็กหรือแอดเดรสลงในตารางของสูตร</translation>
    </message>
    <message>
        <source>Send %1</source>
        <translation>ส่ง %1</translation>
    </message>
    <message>
        <source>%1 could not be read, so the recipe stays as it was.</source>
        <translation>อ่าน %1 ไม่ได้ สูตรจึงยังเหมือนเดิม</translation>
    </message>
    <message>
        <source>The recipe now has the device&apos;s values.</source>
        <translation>นำค่าของอุปกรณ์มาใส่ในสูตรแล้ว</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>กำลังอ่านอุปกรณ์…</translation>
    </message>
    <message>
        <source>A recipe is a set of values to send together. Type a tag or an address in the first row, and then its value.</source>
        <translation>สูตรคือชุดค่าที่ส่งไปพร้อมกัน พิมพ์แท็กหรือแอดเดรสในแถวแรก แล้วใส่ค่า</translation>
    </message>
</context>
<context>
    <name>rb::ReplayBar</name>
    <message>
        <source>Record…</source>
        <translation>บันทึกค่า…</translation>
    </message>
    <message>
        <source>Record the watch list that is shown to a file, or stop recording</source>
        <translation>บันทึกค่าของรายการเฝ้าดูที่แสดงอยู่ลงไฟล์ หรือหยุดบันทึกค่า</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>เปิดบันทึกค่า…</translation>
    </message>
    <message>
        <source>Replay a recording through the monitor&apos;s views</source>
        <translation>เล่นบันทึกค่าย้อนหลังในมุมมองต่าง ๆ ของมอนิเตอร์</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>เปิดบันทึกค่า</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>ไฟล์บันทึกค่า</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>เล่น</translation>
    </message>
    <message>
        <source>Play the recording, or pause it</source>
        <translation>เล่นบันทึกค่า หรือพักการเล่น</translation>
    </message>
    <message>
        <source>How much faster than real time</source>
        <translation>เร็วกว่าเวลาจริงกี่เท่า</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>กลับสู่ค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>ปิดบันทึกค่า</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>The watch list is empty. Type a tag or an address into it first.</source>
        <translation>รายการเฝ้าดูว่างอยู่ พิมพ์แท็กหรือแอดเดรสลงในรายการก่อน</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>บันทึกค่า</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>กำลังอ่านบันทึกค่า…</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>ไม่ได้เปิด %1 %2</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>หยุดบันทึกค่า</translation>
    </message>
    <message>
        <source>That file is being recorded to. Stop the recording first.</source>
        <translation>กำลังบันทึกลงไฟล์นั้นอยู่ ให้หยุดการบันทึกก่อน</translation>
    </message>
    <message>
        <source>The recording is too long to replay whole, and is shown up to %1.</source>
        <translation>ไฟล์บันทึกยาวเกินกว่าจะเล่นซ้ำได้ทั้งหมด จึงแสดงถึง %1</translation>
    </message>
    <message>
        <source>REPLAY in the monitor</source>
        <translation>ส่วนเฝ้าดูกำลังเล่นซ้ำ</translation>
    </message>
</context>
<context>
    <name>rb::RunCommands</name>
    <message>
        <source>Edit</source>
        <translation>แก้ไข</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>จำลอง</translation>
    </message>
    <message>
        <source>Run the ladder on this computer. Click an input to turn it on or off</source>
        <translation>รันแลดเดอร์บนคอมพิวเตอร์นี้ คลิกอินพุตเพื่อสลับ ON หรือ OFF</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>ออนไลน์</translation>
    </message>
    <message>
        <source>Watch the ladder run on the board</source>
        <translation>เฝ้าดูแลดเดอร์ทำงานบนบอร์ด</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>เริ่มใหม่</translation>
    </message>
    <message>
        <source>Start the simulation afresh</source>
        <translation>เริ่มการจำลองใหม่ตั้งแต่ต้น</translation>
    </message>
    <message>
        <source>One scan back</source>
        <translation>ย้อนหนึ่งสแกน</translation>
    </message>
    <message>
        <source>Go back one scan</source>
        <translation>ย้อนกลับไปหนึ่งสแกน</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>พัก</translation>
    </message>
    <message>
        <source>Hold the simulation, or let it run on</source>
        <translation>พักการจำลอง หรือให้ทำงานต่อ</translation>
    </message>
    <message>
        <source>One scan</source>
        <translation>หนึ่งสแกน</translation>
    </message>
    <message>
        <source>Run one scan</source>
        <translation>รันหนึ่งสแกน</translation>
    </message>
    <message>
        <source>Record as a test</source>
        <translation>บันทึกเป็นการทดสอบ</translation>
    </message>
    <message>
        <source>Make a test of this simulation, from its start up to now</source>
        <translation>สร้างการทดสอบจากการจำลองนี้ ตั้งแต่เริ่มจนถึงขณะนี้</translation>
    </message>
    <message>
        <source>Drive the display</source>
        <translation>ขับจอแสดงผล</translation>
    </message>
    <message>
        <source>Exchange the Target page&apos;s words with the connected display while simulating</source>
        <translation>แลกเปลี่ยนเวิร์ดในหน้าเป้าหมายกับจอแสดงผลที่เชื่อมต่ออยู่ขณะจำลอง</translation>
    </message>
    <message>
        <source>Run the tests</source>
        <translation>รันการทดสอบ</translation>
    </message>
    <message>
        <source>Run every ladder test</source>
        <translation>รันการทดสอบแลดเดอร์ทั้งหมด</translation>
    </message>
    <message>
        <source>How much faster than real time</source>
        <translation>เร็วกว่าเวลาจริงกี่เท่า</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>ผ่าน</translation>
    </message>
    <message>
        <source>The test is too long to replay at once, and stopped at step %1.</source>
        <translation>การทดสอบยาวเกินกว่าจะเล่นซ้ำในครั้งเดียว จึงหยุดที่ขั้นตอน %1</translation>
    </message>
    <message>
        <source>The board has forces. About 5 s after Online ends it releases them, and the machine may move. End Online?</source>
        <translation>บอร์ดยังมีค่าที่ถูกบังคับอยู่ ประมาณ 5 วินาทีหลังจบออนไลน์ บอร์ดจะเลิกบังคับ และเครื่องจักรอาจเคลื่อนที่ จะจบออนไลน์หรือไม่</translation>
    </message>
    <message>
        <source>Online ended with forces on %1. The board releases them after about 5 s, and its outputs may then change.</source>
        <translation>ออนไลน์จบลงขณะที่ยังบังคับค่า %1 อยู่ บอร์ดจะเลิกบังคับหลังจากประมาณ 5 วินาที และเอาต์พุตอาจเปลี่ยนในตอนนั้น</translation>
    </message>
    <message>
        <source>End the simulation, or Online</source>
        <translation>จบการจำลอง หรือเลิกออนไลน์</translation>
    </message>
    <message>
        <source>Choose it and transfer</source>
        <translation>เลือกแล้วถ่ายโอน</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>เปลี่ยนเป้าหมาย</translation>
    </message>
    <message>
        <source>Show the Target page</source>
        <translation>แสดงหน้าเป้าหมาย</translation>
    </message>
    <message>
        <source>The virtual board does not have this program yet.</source>
        <translation>บอร์ดเสมือนยังไม่มีโปรแกรมนี้</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>ถ่ายโอน</translation>
    </message>
    <message>
        <source>The screen editor shows sample values. The panel shows the real ones.</source>
        <translation>ตัวแก้ไขหน้าจอแสดงค่าตัวอย่าง ส่วนค่าจริงจะแสดงบนแผงควบคุม</translation>
    </message>
    <message>
        <source>Power cut</source>
        <translation>ไฟดับ</translation>
    </message>
    <message>
        <source>Turn the simulated controller off and on. Only RETAIN tags keep their values</source>
        <translation>ปิดแล้วเปิดคอนโทรลเลอร์จำลองใหม่ เฉพาะแท็ก RETAIN เท่านั้นที่คงค่าไว้</translation>
    </message>
    <message>
        <source>The power was cut and is back. Only RETAIN tags kept their values.</source>
        <translation>ไฟดับและกลับมาแล้ว เฉพาะแท็ก RETAIN เท่านั้นที่คงค่าไว้</translation>
    </message>
</context>
<context>
    <name>rb::ScreenCanvas</name>
    <message>
        <source>Screen</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>Drag an object here from the palette, or a tag from the project tree.</source>
        <translation>ลากพาร์ทจากพาเลต หรือลากแท็กจากผังโปรเจกต์มาวางที่นี่</translation>
    </message>
    <message>
        <source>Add to the screen</source>
        <translation>เพิ่มลงหน้าจอ</translation>
    </message>
    <message>
        <source>Arrange the screen</source>
        <translation>จัดเรียงหน้าจอ</translation>
    </message>
</context>
<context>
    <name>rb::ScreenEdits</name>
    <message>
        <source>Add to the screen</source>
        <translation>เพิ่มลงหน้าจอ</translation>
    </message>
    <message>
        <source>Delete from the screen</source>
        <translation>ลบออกจากหน้าจอ</translation>
    </message>
    <message>
        <source>Add screen</source>
        <translation>เพิ่มหน้าจอ</translation>
    </message>
    <message>
        <source>Delete screen</source>
        <translation>ลบหน้าจอ</translation>
    </message>
    <message>
        <source>Change screen</source>
        <translation>เปลี่ยนหน้าจอ</translation>
    </message>
</context>
<context>
    <name>rb::ScreenForm</name>
    <message>
        <source>Number</source>
        <translation>หมายเลข</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>ความกว้าง</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>ความสูง</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>ขนาดแผงควบคุม</translation>
    </message>
    <message>
        <source>Start screen</source>
        <translation>หน้าจอเริ่มต้น</translation>
    </message>
    <message>
        <source>Change screen</source>
        <translation>เปลี่ยนหน้าจอ</translation>
    </message>
</context>
<context>
    <name>rb::ScreensPage</name>
    <message>
        <source>Design</source>
        <translation>ออกแบบ</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>การแจ้งเตือน</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>ข้อความ</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>ตัด</translation>
    </message>
    <message>
        <source>Move the selected objects to the clipboard</source>
        <translation>ย้ายพาร์ทที่เลือกไปยังคลิปบอร์ด</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Copy the selected objects</source>
        <translation>คัดลอกพาร์ทที่เลือก</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>Add the objects from the clipboard</source>
        <translation>เพิ่มพาร์ทจากคลิปบอร์ด</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>ทำสำเนา</translation>
    </message>
    <message>
        <source>Add a copy of the selected objects</source>
        <translation>เพิ่มสำเนาของพาร์ทที่เลือก</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete the selected objects</source>
        <translation>ลบพาร์ทที่เลือก</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>เลือกทั้งหมด</translation>
    </message>
    <message>
        <source>Select every object</source>
        <translation>เลือกทุกพาร์ท</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>กริด</translation>
    </message>
    <message>
        <source>Show the grid and snap to it; Alt suspends snapping</source>
        <translation>แสดงกริดและจัดให้ชิดกริด กด Alt ค้างเพื่องดชิดกริดชั่วคราว</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>ขยาย</translation>
    </message>
    <message>
        <source>Draw the screen larger</source>
        <translation>แสดงหน้าจอให้ใหญ่ขึ้น</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>Draw the screen smaller</source>
        <translation>แสดงหน้าจอให้เล็กลง</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>พอดีจอ</translation>
    </message>
    <message>
        <source>Show the whole screen</source>
        <translation>แสดงทั้งหน้าจอ</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>หน้าจอใหม่</translation>
    </message>
    <message>
        <source>Add a base screen</source>
        <translation>เพิ่มหน้าจอหลัก</translation>
    </message>
    <message>
        <source>New window</source>
        <translation>หน้าต่างใหม่</translation>
    </message>
    <message>
        <source>Add a pop-up window</source>
        <translation>เพิ่มหน้าต่างป๊อปอัป</translation>
    </message>
    <message>
        <source>Duplicate screen</source>
        <translation>ทำสำเนาหน้าจอ</translation>
    </message>
    <message>
        <source>Add a copy of this screen</source>
        <translation>เพิ่มสำเนาของหน้าจอนี้</translation>
    </message>
    <message>
        <source>Delete screen</source>
        <translation>ลบหน้าจอ</translation>
    </message>
    <message>
        <source>Delete this screen</source>
        <translation>ลบหน้าจอนี้</translation>
    </message>
    <message>
        <source>Align left</source>
        <translation>จัดชิดซ้าย</translation>
    </message>
    <message>
        <source>Align centres</source>
        <translation>จัดกึ่งกลางแนวนอน</translation>
    </message>
    <message>
        <source>Align right</source>
        <translation>จัดชิดขวา</translation>
    </message>
    <message>
        <source>Align tops</source>
        <translation>จัดชิดบน</translation>
    </message>
    <message>
        <source>Align middles</source>
        <translation>จัดกึ่งกลางแนวตั้ง</translation>
    </message>
    <message>
        <source>Align bottoms</source>
        <translation>จัดชิดล่าง</translation>
    </message>
    <message>
        <source>Distribute across</source>
        <translation>กระจายแนวนอน</translation>
    </message>
    <message>
        <source>Distribute down</source>
        <translation>กระจายแนวตั้ง</translation>
    </message>
    <message>
        <source>Make the gaps between the selected objects equal</source>
        <translation>จัดระยะห่างระหว่างพาร์ทที่เลือกให้เท่ากัน</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>จัดกลุ่ม</translation>
    </message>
    <message>
        <source>Make the selected objects move as one</source>
        <translation>ให้พาร์ทที่เลือกย้ายไปด้วยกัน</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>แยกกลุ่ม</translation>
    </message>
    <message>
        <source>Let the selected objects move apart</source>
        <translation>ให้พาร์ทที่เลือกย้ายแยกกันได้</translation>
    </message>
    <message>
        <source>Bring to the front</source>
        <translation>นำไปไว้หน้าสุด</translation>
    </message>
    <message>
        <source>Draw the selected objects over the others</source>
        <translation>วาดพาร์ทที่เลือกทับพาร์ทอื่น</translation>
    </message>
    <message>
        <source>Send to the back</source>
        <translation>ส่งไปไว้หลังสุด</translation>
    </message>
    <message>
        <source>Draw the selected objects under the others</source>
        <translation>วาดพาร์ทที่เลือกไว้ใต้พาร์ทอื่น</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>หน้าจอ</translation>
    </message>
    <message>
        <source>The language in which the screen is shown</source>
        <translation>ภาษาที่ใช้แสดงหน้าจอ</translation>
    </message>
</context>
<context>
    <name>rb::SectionCommands</name>
    <message>
        <source>Start a section here…</source>
        <translation>เริ่มส่วนใหม่ที่นี่…</translation>
    </message>
    <message>
        <source>Give this rung and those below it a name</source>
        <translation>ตั้งชื่อให้รังก์นี้และรังก์ที่อยู่ถัดลงไป</translation>
    </message>
    <message>
        <source>Rename the section…</source>
        <translation>เปลี่ยนชื่อส่วน…</translation>
    </message>
    <message>
        <source>Give the section another name</source>
        <translation>ตั้งชื่อใหม่ให้ส่วนนี้</translation>
    </message>
    <message>
        <source>Remove the section&apos;s name</source>
        <translation>ลบชื่อส่วน</translation>
    </message>
    <message>
        <source>Its rungs stay, and join the section above</source>
        <translation>รังก์ยังอยู่ และรวมเข้ากับส่วนด้านบน</translation>
    </message>
    <message>
        <source>Move the section up</source>
        <translation>ย้ายส่วนขึ้น</translation>
    </message>
    <message>
        <source>Run it before the section above</source>
        <translation>ให้ทำงานก่อนส่วนด้านบน</translation>
    </message>
    <message>
        <source>Move the section down</source>
        <translation>ย้ายส่วนลง</translation>
    </message>
    <message>
        <source>Run it after the section below</source>
        <translation>ให้ทำงานหลังส่วนด้านล่าง</translation>
    </message>
    <message>
        <source>Fold or unfold all sections</source>
        <translation>ยุบหรือขยายทุกส่วน</translation>
    </message>
    <message>
        <source>Show only the sections&apos; names, or their rungs again</source>
        <translation>แสดงเฉพาะชื่อส่วน หรือแสดงรังก์อีกครั้ง</translation>
    </message>
    <message>
        <source>Put the cursor on a rung of a section.</source>
        <translation>วางเคอร์เซอร์บนรังก์ที่อยู่ในส่วนใดส่วนหนึ่ง</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>ส่วน</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>มีรายการชื่อ %1 อยู่แล้ว เลือกชื่ออื่น</translation>
    </message>
</context>
<context>
    <name>rb::SignalsView</name>
    <message>
        <source>Simulate a ladder that has analogue inputs, PWM outputs or text on the UART, and they appear here.</source>
        <translation>จำลองแลดเดอร์ที่มีอินพุตแอนะล็อก เอาต์พุต PWM หรือข้อความทาง UART แล้วสิ่งเหล่านั้นจะแสดงที่นี่</translation>
    </message>
</context>
<context>
    <name>rb::SourceBox</name>
    <message>
        <source>The recording</source>
        <translation>ไฟล์บันทึกค่า</translation>
    </message>
</context>
<context>
    <name>rb::SourcesView</name>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>State</source>
        <translation>สถานะ</translation>
    </message>
    <message>
        <source>Link: %1</source>
        <translation>ลิงก์: %1</translation>
    </message>
    <message>
        <source>This project has no link. Add one in the Link job.</source>
        <translation>โปรเจกต์นี้ไม่มีลิงก์ เพิ่มได้ที่งาน &quot;ลิงก์&quot;</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>กำลังจำลอง</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>ไม่ได้ทำงาน</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>ไม่ได้เชื่อมต่อ</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>เชื่อมต่อแล้ว</translation>
    </message>
    <message>
        <source>connected, read-only</source>
        <translation>เชื่อมต่อแล้ว อ่านอย่างเดียว</translation>
    </message>
</context>
<context>
    <name>rb::StartPage</name>
    <message>
        <source>Run the tank</source>
        <translation>รันตัวอย่างถังตกตะกอน</translation>
    </message>
    <message>
        <source>It needs no hardware. Press Motor ON, and watch the level rise.</source>
        <translation>ไม่ต้องใช้ฮาร์ดแวร์ กด &quot;เปิดมอเตอร์&quot; แล้วดูระดับน้ำสูงขึ้น</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>เริ่มงาน</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>โปรเจกต์ใหม่</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>เปิดหรือนำเข้า…</translation>
    </message>
    <message>
        <source>The ten-minute tutorial</source>
        <translation>บทเรียนสิบนาที</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>ตัวอย่าง</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>ไฟล์ล่าสุด</translation>
    </message>
    <message>
        <source>What do you want to do?</source>
        <translation>ต้องการทำอะไร</translation>
    </message>
    <message>
        <source>Draw a ladder</source>
        <translation>วาดแลดเดอร์</translation>
    </message>
    <message>
        <source>Draw or type it, and try it with no hardware.</source>
        <translation>วาดหรือพิมพ์ แล้วลองได้โดยไม่ต้องมีอุปกรณ์จริง</translation>
    </message>
    <message>
        <source>Connect to a display</source>
        <translation>เชื่อมต่อจอแสดงผล</translation>
    </message>
    <message>
        <source>Choose a port, find the settings, and see live values.</source>
        <translation>เลือกพอร์ต ค้นหาการตั้งค่า แล้วดูค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>Draw screens</source>
        <translation>วาดหน้าจอ</translation>
    </message>
    <message>
        <source>Make an operator&apos;s panel, and run it on this computer.</source>
        <translation>สร้างแผงควบคุม แล้วรันบนคอมพิวเตอร์เครื่องนี้</translation>
    </message>
    <message>
        <source>Load a board</source>
        <translation>ถ่ายโอนลงบอร์ด</translation>
    </message>
    <message>
        <source>Compile the ladder, transfer it, and watch it run.</source>
        <translation>คอมไพล์แลดเดอร์ ถ่ายโอน แล้วดูการทำงาน</translation>
    </message>
    <message>
        <source>Watch values</source>
        <translation>เฝ้าดูค่า</translation>
    </message>
    <message>
        <source>Watch lists, trends, memory, recipes and backups.</source>
        <translation>รายการเฝ้าดู กราฟแนวโน้ม หน่วยความจำ สูตร และข้อมูลสำรอง</translation>
    </message>
    <message>
        <source>A project, an instruction list, or a program from another tool.</source>
        <translation>โปรเจกต์ รายการคำสั่ง หรือโปรแกรมจากเครื่องมืออื่น</translation>
    </message>
    <message>
        <source>The files that you open or save are listed here.</source>
        <translation>ไฟล์ที่เปิดหรือบันทึกจะแสดงที่นี่</translation>
    </message>
</context>
<context>
    <name>rb::StatusLine</name>
    <message>
        <source>Virtual</source>
        <translation>เสมือน</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>ไม่ได้เชื่อมต่อ</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>กำลังเชื่อมต่อ</translation>
    </message>
    <message>
        <source>listening</source>
        <translation>กำลังฟัง</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>เชื่อมต่อแล้ว</translation>
    </message>
    <message>
        <source>connected, read-only</source>
        <translation>เชื่อมต่อแล้ว อ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>poll %1 ms</source>
        <translation>โพล %1 ms</translation>
    </message>
    <message>
        <source>errors: %1</source>
        <translation>ข้อผิดพลาด: %1</translation>
    </message>
    <message>
        <source>Scan %1, %2 s</source>
        <translation>สแกน %1, %2 s</translation>
    </message>
    <message>
        <source>The board does not answer. Check that it runs firmware with the monitor role, and the cable and speed.</source>
        <translation>บอร์ดไม่ตอบ ตรวจสอบว่าบอร์ดรันเฟิร์มแวร์ที่มีบทบาทมอนิเตอร์ และตรวจสอบสายกับความเร็ว</translation>
    </message>
    <message>
        <source>load %1%</source>
        <translation>ภาระ %1%</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>กำลังบันทึกค่า</translation>
    </message>
    <message>
        <source>%1 may still be on. See the Panel page.</source>
        <translation>%1 อาจยังเปิดอยู่ โปรดดูหน้าแผงควบคุม</translation>
    </message>
    <message>
        <source>The board runs a different program, or has other pins or Target settings, so no flow or values are shown. Transfer this project, or open the one that it runs.</source>
        <translation>บอร์ดรันโปรแกรมอื่น หรือมีขาหรือการตั้งค่าเป้าหมายที่ต่างออกไป จึงไม่แสดงการไหลของไฟและค่า ให้ถ่ายโอนโปรเจกต์นี้ หรือเปิดโปรเจกต์ที่บอร์ดรันอยู่</translation>
    </message>
    <message>
        <source>The board has firmware from an older Rungbench. Its logic is this project&apos;s, but its pins and other Target settings cannot be checked, and outputs cannot be forced. Transfer again to change that.</source>
        <translation>เฟิร์มแวร์ในบอร์ดมาจาก Rungbench รุ่นเก่า ลอจิกตรงกับโปรเจกต์นี้ แต่ตรวจสอบขาและการตั้งค่าเป้าหมายอื่นไม่ได้ และบังคับค่าเอาต์พุตไม่ได้ ถ่ายโอนอีกครั้งเพื่อแก้ไข</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>ปัญหา</translation>
    </message>
    <message>
        <source>Show or hide the list of errors and warnings</source>
        <translation>แสดงหรือซ่อนรายการข้อผิดพลาดและคำเตือน</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>ไม่มีปัญหา</translation>
    </message>
    <message>
        <source>Errors: %1 · Warnings: %2</source>
        <translation>ข้อผิดพลาด: %1 · คำเตือน: %2</translation>
    </message>
    <message>
        <source>The ladder has errors, so the simulation waits. It goes on, with its memory, when they are corrected.</source>
        <translation>แลดเดอร์มีข้อผิดพลาด การจำลองจึงหยุดรอ เมื่อแก้ไขแล้วจะทำงานต่อโดยคงค่าในหน่วยความจำไว้</translation>
    </message>
    <message>
        <source>Forces: %1</source>
        <translation>บังคับค่า: %1</translation>
    </message>
    <message>
        <source>no good reply</source>
        <translation>ไม่มีการตอบกลับที่ถูกต้อง</translation>
    </message>
</context>
<context>
    <name>rb::SystemView</name>
    <message>
        <source>Source</source>
        <translation>แหล่งข้อมูล</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>แอดเดรส</translation>
    </message>
    <message>
        <source>State</source>
        <translation>สถานะ</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>ความหมาย</translation>
    </message>
    <message>
        <source>Change screen…</source>
        <translation>เปลี่ยนหน้าจอ…</translation>
    </message>
    <message>
        <source>Make the display show another screen</source>
        <translation>สั่งให้จอแสดงผลแสดงหน้าจออื่น</translation>
    </message>
    <message>
        <source>Screen number</source>
        <translation>หมายเลขหน้าจอ</translation>
    </message>
    <message>
        <source>Show a window…</source>
        <translation>แสดงหน้าต่าง…</translation>
    </message>
    <message>
        <source>Make the display show a window, or hide it</source>
        <translation>สั่งให้จอแสดงผลแสดงหรือซ่อนหน้าต่าง</translation>
    </message>
    <message>
        <source>Window number, or 0 to hide it</source>
        <translation>หมายเลขหน้าต่าง หรือ 0 เพื่อซ่อน</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>ปิดแบ็คไลต์</translation>
    </message>
    <message>
        <source>Turn the display&apos;s backlight off or on</source>
        <translation>ปิดหรือเปิดแบ็คไลต์ของจอแสดงผล</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>ออด</translation>
    </message>
    <message>
        <source>Turn the display&apos;s buzzer on or off</source>
        <translation>เปิดหรือปิดออดของจอแสดงผล</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>ตั้งนาฬิกา</translation>
    </message>
    <message>
        <source>Give the display this computer&apos;s date and time</source>
        <translation>ตั้งวันที่และเวลาของจอแสดงผลตามคอมพิวเตอร์นี้</translation>
    </message>
    <message>
        <source>The time %1 was written to the display.</source>
        <translation>เขียนเวลา %1 ลงจอแสดงผลแล้ว</translation>
    </message>
    <message>
        <source>The display was asked for screen %1.</source>
        <translation>สั่งให้จอแสดงผลเปลี่ยนเป็นหน้าจอ %1 แล้ว</translation>
    </message>
    <message>
        <source>The display was asked for window %1.</source>
        <translation>สั่งให้จอแสดงผลแสดงหน้าต่าง %1 แล้ว</translation>
    </message>
    <message>
        <source>Tell the link where the GV&apos;s areas are, in the Link job.</source>
        <translation>ระบุตำแหน่งพื้นที่ต่าง ๆ ของ GV ที่งาน &quot;ลิงก์&quot;</translation>
    </message>
</context>
<context>
    <name>rb::TagsPage</name>
    <message>
        <source>New tag…</source>
        <translation>แท็กใหม่…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>กรอง</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete the selected tags. Their uses keep the operand</source>
        <translation>ลบแท็กที่เลือก จุดที่ใช้แท็กจะยังคงโอเปอแรนด์เดิม</translation>
    </message>
    <message>
        <source>Change tag</source>
        <translation>เปลี่ยนแท็ก</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>โอเปอแรนด์</translation>
    </message>
    <message>
        <source>Rename tag</source>
        <translation>เปลี่ยนชื่อแท็ก</translation>
    </message>
    <message>
        <source>Add tag</source>
        <translation>เพิ่มแท็ก</translation>
    </message>
    <message>
        <source>Delete tags</source>
        <translation>ลบแท็ก</translation>
    </message>
    <message>
        <source>No tags were taken. %1</source>
        <translation>ไม่ได้นำเข้าแท็กใด %1</translation>
    </message>
    <message>
        <source>Add tags</source>
        <translation>เพิ่มแท็ก</translation>
    </message>
    <message>
        <source>Tags added: %1. Updated: %2.</source>
        <translation>เพิ่มแท็กแล้ว: %1 อัปเดตแล้ว: %2</translation>
    </message>
    <message>
        <source>A tag is a name for an input, an output or a word. Type one in the first row, or paste rows from a spreadsheet.</source>
        <translation>แท็กคือชื่อของอินพุต เอาต์พุต หรือเวิร์ด พิมพ์ในแถวแรก หรือวางแถวจากสเปรดชีต</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3, where there is room for the type %4.</source>
        <translation>ย้าย %1 จาก %2 ไปที่ %3 ซึ่งมีที่ว่างพอสำหรับชนิด %4 แล้ว</translation>
    </message>
</context>
<context>
    <name>rb::TargetPage</name>
    <message>
        <source>New pin…</source>
        <translation>ขาใหม่…</translation>
    </message>
    <message>
        <source>New range…</source>
        <translation>ช่วงใหม่…</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>ขา</translation>
    </message>
    <message>
        <source>Words exchanged with the display</source>
        <translation>เวิร์ดที่แลกเปลี่ยนกับจอแสดงผล</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>ชื่อเรื่อง</translation>
    </message>
    <message>
        <source>Tick</source>
        <translation>คาบสแกน</translation>
    </message>
    <message>
        <source>10ms; back to back with no timers</source>
        <translation>10ms หากไม่มีไทม์เมอร์จะสแกนต่อเนื่อง</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>เป้าหมาย</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>สัญญาณนาฬิกา (Hz)</translation>
    </message>
    <message>
        <source>Code memory (bytes)</source>
        <translation>หน่วยความจำโค้ด (ไบต์)</translation>
    </message>
    <message>
        <source>As usual for the chip</source>
        <translation>ตามค่าปกติของชิป</translation>
    </message>
    <message>
        <source>External RAM starts at</source>
        <translation>RAM ภายนอกเริ่มที่</translation>
    </message>
    <message>
        <source>External RAM (bytes)</source>
        <translation>RAM ภายนอก (ไบต์)</translation>
    </message>
    <message>
        <source>UART role</source>
        <translation>บทบาทของ UART</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Monitor, for Online</source>
        <translation>มอนิเตอร์ สำหรับออนไลน์</translation>
    </message>
    <message>
        <source>Host of a display</source>
        <translation>โฮสต์ของจอแสดงผล</translation>
    </message>
    <message>
        <source>Speed (bit/s)</source>
        <translation>ความเร็ว (bit/s)</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>พาริตี</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>คู่</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>คี่</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>จอแสดงผล</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>ผลรวมตรวจสอบ</translation>
    </message>
    <message>
        <source>Interrupt codes go to</source>
        <translation>เก็บรหัสอินเทอร์รัปต์ที่</translation>
    </message>
    <message>
        <source>A D word, or none</source>
        <translation>เวิร์ด D หรือเว้นว่าง</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>เปลี่ยนเป้าหมาย</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>ลอจิกต่ำ</translation>
    </message>
    <message>
        <source>High</source>
        <translation>ลอจิกสูง</translation>
    </message>
    <message>
        <source>Input or output</source>
        <translation>อินพุตหรือเอาต์พุต</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ขา</translation>
    </message>
    <message>
        <source>Active when</source>
        <translation>ทำงานเมื่อ</translation>
    </message>
    <message>
        <source>From the display</source>
        <translation>จากจอแสดงผล</translation>
    </message>
    <message>
        <source>To the display</source>
        <translation>ไปจอแสดงผล</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>เวิร์ดแรก</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>ทิศทาง</translation>
    </message>
    <message>
        <source>Display address</source>
        <translation>แอดเดรสจอแสดงผล</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>จำนวนเวิร์ด</translation>
    </message>
    <message>
        <source>Input filter (ms)</source>
        <translation>ตัวกรองอินพุต (ms)</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>วอตช์ด็อก</translation>
    </message>
    <message>
        <source>Beside the code</source>
        <translation>ถัดจากโค้ด</translation>
    </message>
</context>
<context>
    <name>rb::TargetProblems</name>
    <message>
        <source>Show</source>
        <translation>แสดง</translation>
    </message>
</context>
<context>
    <name>rb::TerminalView</name>
    <message>
        <source>The text that the ladder sends appears here.</source>
        <translation>ข้อความที่แลดเดอร์ส่งจะแสดงที่นี่</translation>
    </message>
    <message>
        <source>Type text for the ladder, and press Enter</source>
        <translation>พิมพ์ข้อความถึงแลดเดอร์ แล้วกด Enter</translation>
    </message>
    <message>
        <source>What is sent after the text</source>
        <translation>สิ่งที่ส่งต่อท้ายข้อความ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ไม่มี</translation>
    </message>
</context>
<context>
    <name>rb::TestsPage</name>
    <message>
        <source>New test…</source>
        <translation>การทดสอบใหม่…</translation>
    </message>
    <message>
        <source>New step…</source>
        <translation>ขั้นตอนใหม่…</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>อินเทอร์พรีเตอร์</translation>
    </message>
    <message>
        <source>Firmware in the emulator</source>
        <translation>เฟิร์มแวร์ในอีมูเลเตอร์</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>เอนจิน</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>รันทั้งหมด</translation>
    </message>
    <message>
        <source>Run every ladder test</source>
        <translation>รันการทดสอบแลดเดอร์ทั้งหมด</translation>
    </message>
    <message>
        <source>Open in simulator</source>
        <translation>เปิดในตัวจำลอง</translation>
    </message>
    <message>
        <source>Run this test in the simulator, up to its failure or its end</source>
        <translation>รันการทดสอบนี้ในตัวจำลอง จนถึงจุดที่ไม่ผ่านหรือจนจบ</translation>
    </message>
    <message>
        <source>Insert step</source>
        <translation>แทรกขั้นตอน</translation>
    </message>
    <message>
        <source>Add a step above the current one</source>
        <translation>เพิ่มขั้นตอนเหนือขั้นตอนปัจจุบัน</translation>
    </message>
    <message>
        <source>Delete test</source>
        <translation>ลบการทดสอบ</translation>
    </message>
    <message>
        <source>Delete the current test</source>
        <translation>ลบการทดสอบปัจจุบัน</translation>
    </message>
    <message>
        <source>Change test</source>
        <translation>เปลี่ยนการทดสอบ</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>ผ่าน</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>ไม่ผ่าน</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>การทดสอบ</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>ตั้งค่า</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>รอ</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>คาดหวัง</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ขั้นตอน</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>โอเปอแรนด์</translation>
    </message>
    <message>
        <source>Value, time or scans</source>
        <translation>ค่า เวลา หรือจำนวนสแกน</translation>
    </message>
    <message>
        <source>Coils not driven both ways</source>
        <translation>คอยล์ที่ยังขับไม่ครบทั้ง ON และ OFF</translation>
    </message>
    <message>
        <source>Add test</source>
        <translation>เพิ่มการทดสอบ</translation>
    </message>
    <message>
        <source>Test %1</source>
        <translation>การทดสอบ %1</translation>
    </message>
    <message>
        <source>The ladder has errors. Correct those in the Problems list first.</source>
        <translation>แลดเดอร์มีข้อผิดพลาด แก้ไขตามรายการปัญหาก่อน</translation>
    </message>
    <message>
        <source>There are no tests yet. Type one here, or record one from a simulation.</source>
        <translation>ยังไม่มีการทดสอบ พิมพ์ที่นี่ หรือบันทึกจากการจำลอง</translation>
    </message>
    <message>
        <source>Running the tests…</source>
        <translation>กำลังรันการทดสอบ…</translation>
    </message>
    <message>
        <source>Every test passed. Coils driven both ways: %1 of %2.</source>
        <translation>ผ่านทุกการทดสอบ คอยล์ที่ขับครบทั้ง ON และ OFF: %1 จาก %2</translation>
    </message>
    <message>
        <source>Type a name for a test. Or simulate the ladder, and choose Run &gt; Record as a test.</source>
        <translation>พิมพ์ชื่อการทดสอบ หรือจำลองแลดเดอร์แล้วเลือก รัน &gt; บันทึกเป็นการทดสอบ</translation>
    </message>
    <message>
        <source>A test sets inputs, waits, and expects outputs. Choose a test, and add its steps here.</source>
        <translation>การทดสอบจะตั้งค่าอินพุต รอ แล้วตรวจเอาต์พุต เลือกการทดสอบ แล้วเพิ่มขั้นตอนที่นี่</translation>
    </message>
    <message>
        <source>Any coil that a run of the tests does not try is listed here.</source>
        <translation>คอยล์ที่การทดสอบไม่ได้ลองจะแสดงที่นี่</translation>
    </message>
    <message>
        <source>Power cut</source>
        <translation>ไฟดับ</translation>
    </message>
    <message>
        <source>A value, or a range such as 95..105</source>
        <translation>ค่า หรือช่วง เช่น 95..105</translation>
    </message>
</context>
<context>
    <name>rb::Text</name>
    <message>
        <source>Rung %1, row %2, column %3</source>
        <translation>รังก์ %1 แถว %2 คอลัมน์ %3</translation>
    </message>
    <message>
        <source>Rung %1</source>
        <translation>รังก์ %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>แท็ก %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>บรรทัด %1</translation>
    </message>
    <message>
        <source>The file cannot be written (%1). Check the folder, its permissions and the free space.</source>
        <translation>เขียนไฟล์ไม่ได้ (%1) ตรวจสอบโฟลเดอร์ สิทธิ์ และพื้นที่ว่าง</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and permissions.</source>
        <translation>อ่านไฟล์ไม่ได้ (%1) ตรวจสอบชื่อและสิทธิ์</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>ไฟล์ใหญ่เกินขีดจำกัด %1 MB</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2. Use a whole number from %3 to %4.</source>
        <translation>&quot;%1&quot; ใช้เป็นค่าของ %2 ไม่ได้ ใช้จำนวนเต็มตั้งแต่ %3 ถึง %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2. Use one of: %3</source>
        <translation>&quot;%1&quot; ใช้เป็นค่าของ %2 ไม่ได้ ใช้ค่าใดค่าหนึ่งต่อไปนี้: %3</translation>
    </message>
    <message>
        <source>A quotation is not closed. Add the closing quotation mark.</source>
        <translation>ไม่ได้ปิดเครื่องหมายคำพูด เพิ่มเครื่องหมายคำพูดปิด</translation>
    </message>
    <message>
        <source>All 64 inputs or outputs are taken, so %1 became a relay. It reaches no terminal.</source>
        <translation>อินพุตหรือเอาต์พุตถูกใช้ครบ 64 จุดแล้ว %1 จึงกลายเป็นรีเลย์ และไม่ต่อกับขั้วต่อใด</translation>
    </message>
    <message>
        <source>There is no free operand left for %1. The program is larger than the controller&apos;s memory.</source>
        <translation>ไม่มีโอเปอแรนด์ว่างเหลือสำหรับ %1 โปรแกรมใหญ่กว่าหน่วยความจำของตัวควบคุม</translation>
    </message>
    <message>
        <source>%1 was renamed %2: tag names ignore letter case, and some spellings are reserved.</source>
        <translation>เปลี่ยนชื่อ %1 เป็น %2 แล้ว เพราะชื่อแท็กไม่แยกตัวพิมพ์ใหญ่เล็ก และบางชื่อถูกสงวนไว้</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no equivalent in Rungbench, and stays as a placeholder.</source>
        <translation>&quot;%1&quot; ไม่มีสิ่งเทียบเท่าใน Rungbench จึงคงไว้เป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>There is a record after the end record. The file may be two files joined.</source>
        <translation>มีเรคคอร์ดอยู่หลังเรคคอร์ดปิดท้าย ไฟล์นี้อาจเป็นสองไฟล์ต่อกัน</translation>
    </message>
    <message>
        <source>This is not a whole Intel HEX record. Get a fresh copy of the file.</source>
        <translation>นี่ไม่ใช่เรคคอร์ด Intel HEX ที่สมบูรณ์ หาสำเนาไฟล์มาใหม่</translation>
    </message>
    <message>
        <source>The checksum is %1, but the record adds up to %2. Get a fresh copy of the file.</source>
        <translation>ผลรวมตรวจสอบคือ %1 แต่เรคคอร์ดรวมได้ %2 หาสำเนาไฟล์มาใหม่</translation>
    </message>
    <message>
        <source>This record lies above FFFFh, where an 8051 has no memory.</source>
        <translation>เรคคอร์ดนี้อยู่เกิน FFFFh ซึ่ง 8051 ไม่มีหน่วยความจำ</translation>
    </message>
    <message>
        <source>Address %1h is given twice. The file may be two files joined.</source>
        <translation>แอดเดรส %1h ถูกระบุสองครั้ง ไฟล์นี้อาจเป็นสองไฟล์ต่อกัน</translation>
    </message>
    <message>
        <source>The end record is missing, so the file may be cut short. Get a fresh copy of it.</source>
        <translation>ไม่มีเรคคอร์ดปิดท้าย ไฟล์จึงอาจไม่ครบ หาสำเนาไฟล์มาใหม่</translation>
    </message>
    <message>
        <source>This is not an LDmicro file: it does not start with LDmicro0.1 or LDmicro0.2.</source>
        <translation>นี่ไม่ใช่ไฟล์ LDmicro เพราะไม่ได้ขึ้นต้นด้วย LDmicro0.1 หรือ LDmicro0.2</translation>
    </message>
    <message>
        <source>The file has no PROGRAM section. It may be cut short.</source>
        <translation>ไฟล์ไม่มีส่วน PROGRAM ไฟล์อาจไม่ครบ</translation>
    </message>
    <message>
        <source>RUNG was expected here, not &quot;%1&quot;. The file is damaged.</source>
        <translation>ตรงนี้ควรเป็น RUNG ไม่ใช่ &quot;%1&quot; ไฟล์เสียหาย</translation>
    </message>
    <message>
        <source>CYCLE must be a number of microseconds.</source>
        <translation>CYCLE ต้องเป็นจำนวนไมโครวินาที</translation>
    </message>
    <message>
        <source>The cycle of %1 µs is outside 1 ms to 1 s, so the tick is %2. Timers keep their times.</source>
        <translation>รอบ %1 µs อยู่นอกช่วง 1 ms ถึง 1 s จึงใช้คาบสแกน %2 เวลาของไทม์เมอร์ยังคงเดิม</translation>
    </message>
    <message>
        <source>This rung has no output, so it was left out.</source>
        <translation>รังก์นี้ไม่มีเอาต์พุต จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>The power of &quot;%1&quot; reaches no output, so it was left out.</source>
        <translation>ไฟจาก &quot;%1&quot; ไปไม่ถึงเอาต์พุตใด จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>This rung is too large, or nested more than %1 deep. Split it with a relay.</source>
        <translation>รังก์นี้ใหญ่เกินไป หรือซ้อนกันเกิน %1 ชั้น แบ่งรังก์โดยใช้รีเลย์</translation>
    </message>
    <message>
        <source>What starts here has no END. The file is cut short or damaged.</source>
        <translation>ส่วนที่เริ่มตรงนี้ไม่มี END ไฟล์ไม่ครบหรือเสียหาย</translation>
    </message>
    <message>
        <source>LDmicro&apos;s simulator starts with %1 on. Here inputs start off.</source>
        <translation>ตัวจำลองของ LDmicro เริ่มโดยให้ %1 เป็น ON แต่ที่นี่อินพุตเริ่มจาก OFF</translation>
    </message>
    <message>
        <source>The shift register %1 was expanded into moves.</source>
        <translation>ชิฟต์รีจิสเตอร์ %1 ถูกแปลงเป็นชุดคำสั่งย้ายข้อมูล</translation>
    </message>
    <message>
        <source>The look-up table for %1 was expanded into compares and moves.</source>
        <translation>ตารางค้นค่าของ %1 ถูกแปลงเป็นชุดคำสั่งเปรียบเทียบและย้ายข้อมูล</translation>
    </message>
    <message>
        <source>This kind of file cannot be opened. Use one of: %1</source>
        <translation>เปิดไฟล์ชนิดนี้ไม่ได้ ใช้ชนิดใดชนิดหนึ่งต่อไปนี้: %1</translation>
    </message>
    <message>
        <source>%1 cannot be set: only the controller changes it.</source>
        <translation>ตั้งค่า %1 ไม่ได้ มีเพียงตัวควบคุมที่เปลี่ยนค่านี้ได้</translation>
    </message>
    <message>
        <source>%1 has two columns. Remove one of them.</source>
        <translation>%1 มีสองคอลัมน์ ลบออกหนึ่งคอลัมน์</translation>
    </message>
    <message>
        <source>The table is empty. Its first row should name operands or tags.</source>
        <translation>ตารางว่าง แถวแรกควรระบุโอเปอแรนด์หรือแท็ก</translation>
    </message>
    <message>
        <source>What stands above the header in line %1 was taken for a title.</source>
        <translation>ข้อความเหนือหัวตารางในบรรทัด %1 ถูกถือเป็นชื่อเรื่อง</translation>
    </message>
    <message>
        <source>Column %1 has a value but no heading. Name it, or remove the value.</source>
        <translation>คอลัมน์ %1 มีค่าแต่ไม่มีหัวคอลัมน์ ตั้งชื่อคอลัมน์ หรือลบค่าออก</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If names look wrong, choose its encoding.</source>
        <translation>ไฟล์ไม่ใช่ UTF-8 จึงอ่านเป็น %1 หากชื่อดูผิดเพี้ยน ให้เลือกรหัสอักขระของไฟล์</translation>
    </message>
    <message>
        <source>This line is not valid %1 text. Choose another encoding, or repair the file.</source>
        <translation>บรรทัดนี้ไม่ใช่ข้อความ %1 ที่ถูกต้อง เลือกรหัสอักขระอื่น หรือซ่อมไฟล์</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>นี่ไม่ใช่ไฟล์ข้อความ หรือไฟล์เสียหาย</translation>
    </message>
    <message>
        <source>%1 is an input and cannot be written. Use an output or a relay.</source>
        <translation>%1 เป็นอินพุต จึงเขียนไม่ได้ ใช้เอาต์พุตหรือรีเลย์</translation>
    </message>
    <message>
        <source>%1 cannot be written. Use an output, a relay or a D word.</source>
        <translation>เขียน %1 ไม่ได้ ใช้เอาต์พุต รีเลย์ หรือเวิร์ด D</translation>
    </message>
    <message>
        <source>The unit of %1 is zero. Use a unit such as 100ms.</source>
        <translation>หน่วยของ %1 เป็นศูนย์ ใช้หน่วยอย่างเช่น 100ms</translation>
    </message>
    <message>
        <source>%1 is a word, but a bit is needed here, such as 0000, M0 or D5.3.</source>
        <translation>%1 เป็นเวิร์ด แต่ตรงนี้ต้องใช้บิต เช่น 0000, M0 หรือ D5.3</translation>
    </message>
    <message>
        <source>%1 is a bit, but a word is needed here, such as D0, CH08 or #12.</source>
        <translation>%1 เป็นบิต แต่ตรงนี้ต้องใช้เวิร์ด เช่น D0, CH08 หรือ #12</translation>
    </message>
    <message>
        <source>%1 is not a timer. Use T0 to T255.</source>
        <translation>%1 ไม่ใช่ไทม์เมอร์ ใช้ T0 ถึง T255</translation>
    </message>
    <message>
        <source>%1 is not a counter. Use C0 to C255.</source>
        <translation>%1 ไม่ใช่เคาน์เตอร์ ใช้ C0 ถึง C255</translation>
    </message>
    <message>
        <source>The tag %1 is not used. Use it or delete it.</source>
        <translation>แท็ก %1 ไม่ได้ถูกใช้ นำไปใช้หรือลบออก</translation>
    </message>
    <message>
        <source>This MC has no MCR. Add a rung with MCR after the rungs it controls.</source>
        <translation>MC นี้ไม่มี MCR เพิ่มรังก์ที่มี MCR หลังรังก์ที่ MC ควบคุม</translation>
    </message>
    <message>
        <source>%1 is read but never written, so it stays off. Check the operand.</source>
        <translation>%1 ถูกอ่านแต่ไม่เคยถูกเขียน จึง OFF ตลอด ตรวจสอบโอเปอแรนด์</translation>
    </message>
    <message>
        <source>The timer %1 is already used by an earlier element. Use another timer.</source>
        <translation>ไทม์เมอร์ %1 ถูกองค์ประกอบก่อนหน้าใช้แล้ว ใช้ไทม์เมอร์อื่น</translation>
    </message>
    <message>
        <source>%1 already has a coil, and the last one wins. Join the conditions in one rung.</source>
        <translation>%1 มีคอยล์อยู่แล้ว และคอยล์ตัวสุดท้ายจะเป็นตัวกำหนดค่า รวมเงื่อนไขไว้ในรังก์เดียว</translation>
    </message>
    <message>
        <source>MC cannot be nested. End the earlier one with MCR first.</source>
        <translation>MC ซ้อนกันไม่ได้ จบ MC ก่อนหน้าด้วย MCR ก่อน</translation>
    </message>
    <message>
        <source>This MCR has no MC before it. Add the MC, or delete this rung.</source>
        <translation>MCR นี้ไม่มี MC อยู่ก่อนหน้า เพิ่ม MC หรือลบรังก์นี้</translation>
    </message>
    <message>
        <source>%1 cannot have an initial value, because it cannot be written. Remove the value.</source>
        <translation>%1 มีค่าเริ่มต้นไม่ได้ เพราะเขียนไม่ได้ ลบค่าออก</translation>
    </message>
    <message>
        <source>There is already a tag called %1. Choose another name.</source>
        <translation>มีแท็กชื่อ %1 อยู่แล้ว เลือกชื่ออื่น</translation>
    </message>
    <message>
        <source>This rung needs more than %1 columns or %2 rows. Split it with a relay.</source>
        <translation>รังก์นี้ต้องใช้เกิน %1 คอลัมน์หรือ %2 แถว แบ่งรังก์โดยใช้รีเลย์</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it as 500ms, 1.5s, 10min or 2h.</source>
        <translation>&quot;%1&quot; ไม่ใช่เวลา เขียนในรูป 500ms, 1.5s, 10min หรือ 2h</translation>
    </message>
    <message>
        <source>%1 is too long. A time may be up to 24h.</source>
        <translation>%1 นานเกินไป เวลาต้องไม่เกิน 24h</translation>
    </message>
    <message>
        <source>A tick of %1 is out of range. Use 1ms to 1s.</source>
        <translation>คาบสแกน %1 อยู่นอกช่วง ใช้ 1ms ถึง 1s</translation>
    </message>
    <message>
        <source>%1 is not an instruction. Check the spelling.</source>
        <translation>%1 ไม่ใช่คำสั่ง ตรวจสอบตัวสะกด</translation>
    </message>
    <message>
        <source>Wrong number of operands: %1 given, %2 needed. Write it as: %3</source>
        <translation>จำนวนโอเปอแรนด์ไม่ถูกต้อง: ระบุมา %1 แต่ต้องใช้ %2 เขียนดังนี้: %3</translation>
    </message>
    <message>
        <source>The tick is set twice. Remove one of the lines.</source>
        <translation>คาบสแกนถูกตั้งสองครั้ง ลบออกหนึ่งบรรทัด</translation>
    </message>
    <message>
        <source>%1 takes no operand. Put what follows on a line of its own.</source>
        <translation>%1 ไม่มีโอเปอแรนด์ ย้ายส่วนที่ตามมาไปไว้อีกบรรทัด</translation>
    </message>
    <message>
        <source>A contact or compare needs LD, AND or OR in front, as in: %1</source>
        <translation>หน้าสัมผัสหรือการเปรียบเทียบต้องมี LD, AND หรือ OR นำหน้า เช่น: %1</translation>
    </message>
    <message>
        <source>Only a part of this rung is marked DISABLED. Mark all of its lines or none.</source>
        <translation>รังก์นี้ระบุ DISABLED ไว้เพียงบางส่วน ระบุให้ครบทุกบรรทัดหรือไม่ระบุเลย</translation>
    </message>
    <message>
        <source>A rung must start with LD. For one that is always powered, use LD ALWAYS_ON.</source>
        <translation>รังก์ต้องเริ่มด้วย LD หากต้องการให้มีไฟตลอด ใช้ LD ALWAYS_ON</translation>
    </message>
    <message>
        <source>A block that AND LD or OR LD joins may hold only contacts and compares. Use BST, NXB and BND instead.</source>
        <translation>บล็อกที่เชื่อมด้วย AND LD หรือ OR LD มีได้เฉพาะหน้าสัมผัสและการเปรียบเทียบ ใช้ BST, NXB และ BND แทน</translation>
    </message>
    <message>
        <source>This MPS has no MPP. End its last branch with MPP.</source>
        <translation>MPS นี้ไม่มี MPP จบสาขาสุดท้ายด้วย MPP</translation>
    </message>
    <message>
        <source>This BST has no BND. Close the group before the next rung.</source>
        <translation>BST นี้ไม่มี BND ปิดกลุ่มก่อนรังก์ถัดไป</translation>
    </message>
    <message>
        <source>An OR after MPS or inside a group cannot be drawn. Put it in a block: LD, OR, AND LD.</source>
        <translation>วาด OR ที่อยู่หลัง MPS หรือภายในกลุ่มไม่ได้ ให้ใส่ไว้ในบล็อก: LD, OR, AND LD</translation>
    </message>
    <message>
        <source>There is no second block to join. Start one with LD first.</source>
        <translation>ไม่มีบล็อกที่สองให้เชื่อม เริ่มบล็อกด้วย LD ก่อน</translation>
    </message>
    <message>
        <source>There is no MPS to return to. Add one, or close the group first.</source>
        <translation>ไม่มี MPS ให้ย้อนกลับไป เพิ่ม MPS หรือปิดกลุ่มก่อน</translation>
    </message>
    <message>
        <source>There is no open group here. Start one with BST, or close the MPS first.</source>
        <translation>ตรงนี้ไม่มีกลุ่มที่เปิดอยู่ เริ่มกลุ่มด้วย BST หรือปิด MPS ก่อน</translation>
    </message>
    <message>
        <source>This rung is unfinished and cannot be written as text. Complete its wiring.</source>
        <translation>รังก์นี้ยังไม่เสร็จ จึงเขียนเป็นข้อความไม่ได้ ต่อเส้นให้ครบ</translation>
    </message>
    <message>
        <source>Too few M relays are free to write this rung as text. Simplify it.</source>
        <translation>รีเลย์ M ว่างไม่พอที่จะเขียนรังก์นี้เป็นข้อความ ปรับรังก์ให้ง่ายลง</translation>
    </message>
    <message>
        <source>While powered, stores the result in the last operand. An overflow wraps and sets MATH_ERROR.</source>
        <translation>ขณะได้รับไฟ จะเก็บผลลัพธ์ในโอเปอแรนด์ตัวสุดท้าย หากค่าล้นจะวนรอบและเซต MATH_ERROR</translation>
    </message>
    <message>
        <source>While powered, divides toward zero. Dividing by zero stores nothing and sets MATH_ERROR.</source>
        <translation>ขณะได้รับไฟ จะหารโดยปัดเข้าหาศูนย์ หากหารด้วยศูนย์จะไม่เก็บค่าและจะเซต MATH_ERROR</translation>
    </message>
    <message>
        <source>While powered, combines two words bit by bit into the last operand.</source>
        <translation>ขณะได้รับไฟ จะดำเนินการกับสองเวิร์ดทีละบิต แล้วเก็บในโอเปอแรนด์ตัวสุดท้าย</translation>
    </message>
    <message>
        <source>While powered, shifts the first word by the second and fills with zeros.</source>
        <translation>ขณะได้รับไฟ จะเลื่อนบิตของเวิร์ดแรกตามค่าของเวิร์ดที่สอง และเติมด้วยศูนย์</translation>
    </message>
    <message>
        <source>While powered, converts 0 to 9999. Any other value stores nothing and sets MATH_ERROR.</source>
        <translation>ขณะได้รับไฟ จะแปลงค่าในช่วง 0 ถึง 9999 หากเป็นค่าอื่นจะไม่เก็บค่าและจะเซต MATH_ERROR</translation>
    </message>
    <message>
        <source>Empty cell</source>
        <translation>เซลล์ว่าง</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>เส้นเชื่อม</translation>
    </message>
    <message>
        <source>Carries power to the right.</source>
        <translation>นำไฟไปทางขวา</translation>
    </message>
    <message>
        <source>Open contact</source>
        <translation>หน้าสัมผัสปกติเปิด</translation>
    </message>
    <message>
        <source>Passes power while its bit is on.</source>
        <translation>ให้ไฟผ่านขณะที่บิต ON</translation>
    </message>
    <message>
        <source>Closed contact</source>
        <translation>หน้าสัมผัสปกติปิด</translation>
    </message>
    <message>
        <source>Passes power while its bit is off.</source>
        <translation>ให้ไฟผ่านขณะที่บิต OFF</translation>
    </message>
    <message>
        <source>Rising-edge contact</source>
        <translation>หน้าสัมผัสขอบขาขึ้น</translation>
    </message>
    <message>
        <source>Passes power for one scan when its bit turns on.</source>
        <translation>ให้ไฟผ่านหนึ่งสแกนเมื่อบิตเปลี่ยนเป็น ON</translation>
    </message>
    <message>
        <source>Falling-edge contact</source>
        <translation>หน้าสัมผัสขอบขาลง</translation>
    </message>
    <message>
        <source>Passes power for one scan when its bit turns off.</source>
        <translation>ให้ไฟผ่านหนึ่งสแกนเมื่อบิตเปลี่ยนเป็น OFF</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>เท่ากับ</translation>
    </message>
    <message>
        <source>Not equal</source>
        <translation>ไม่เท่ากับ</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>น้อยกว่า</translation>
    </message>
    <message>
        <source>Less or equal</source>
        <translation>น้อยกว่าหรือเท่ากับ</translation>
    </message>
    <message>
        <source>Greater</source>
        <translation>มากกว่า</translation>
    </message>
    <message>
        <source>Greater or equal</source>
        <translation>มากกว่าหรือเท่ากับ</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>กลับสถานะ</translation>
    </message>
    <message>
        <source>Gives power while it gets none.</source>
        <translation>จ่ายไฟขณะที่ไม่ได้รับไฟ</translation>
    </message>
    <message>
        <source>Rising one-shot</source>
        <translation>วันช็อตขาขึ้น</translation>
    </message>
    <message>
        <source>Gives power for one scan when power arrives.</source>
        <translation>จ่ายไฟหนึ่งสแกนเมื่อเริ่มได้รับไฟ</translation>
    </message>
    <message>
        <source>Falling one-shot</source>
        <translation>วันช็อตขาลง</translation>
    </message>
    <message>
        <source>Gives power for one scan when power goes.</source>
        <translation>จ่ายไฟหนึ่งสแกนเมื่อไฟถูกตัด</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>คอยล์</translation>
    </message>
    <message>
        <source>Its bit is on while it is powered.</source>
        <translation>บิตจะ ON ขณะได้รับไฟ</translation>
    </message>
    <message>
        <source>Inverted coil</source>
        <translation>คอยล์กลับสถานะ</translation>
    </message>
    <message>
        <source>Its bit is off while it is powered.</source>
        <translation>บิตจะ OFF ขณะได้รับไฟ</translation>
    </message>
    <message>
        <source>Latch</source>
        <translation>แลตช์</translation>
    </message>
    <message>
        <source>Turns its bit on when powered, and leaves it on.</source>
        <translation>ทำให้บิต ON เมื่อได้รับไฟ และค้างไว้</translation>
    </message>
    <message>
        <source>Unlatch</source>
        <translation>ปลดแลตช์</translation>
    </message>
    <message>
        <source>Clears a bit, a timer or a counter when powered.</source>
        <translation>ล้างบิต ไทม์เมอร์ หรือเคาน์เตอร์เมื่อได้รับไฟ</translation>
    </message>
    <message>
        <source>Rising transition coil</source>
        <translation>คอยล์ขอบขาขึ้น</translation>
    </message>
    <message>
        <source>Its bit is on for one scan when power arrives.</source>
        <translation>บิตจะ ON หนึ่งสแกนเมื่อเริ่มได้รับไฟ</translation>
    </message>
    <message>
        <source>Falling transition coil</source>
        <translation>คอยล์ขอบขาลง</translation>
    </message>
    <message>
        <source>Its bit is on for one scan when power goes.</source>
        <translation>บิตจะ ON หนึ่งสแกนเมื่อไฟถูกตัด</translation>
    </message>
    <message>
        <source>On delay</source>
        <translation>หน่วงเวลา ON</translation>
    </message>
    <message>
        <source>Passes power once it has been powered for the time.</source>
        <translation>ให้ไฟผ่านเมื่อได้รับไฟครบตามเวลาที่ตั้ง</translation>
    </message>
    <message>
        <source>Retentive on delay</source>
        <translation>หน่วงเวลา ON แบบสะสม</translation>
    </message>
    <message>
        <source>Adds up powered time, and keeps it until RST.</source>
        <translation>สะสมเวลาที่ได้รับไฟ และเก็บไว้จนกว่าจะ RST</translation>
    </message>
    <message>
        <source>Off delay</source>
        <translation>หน่วงเวลา OFF</translation>
    </message>
    <message>
        <source>Keeps giving power for the time after power goes.</source>
        <translation>จ่ายไฟต่อไปตามเวลาที่ตั้งหลังไฟถูกตัด</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>พัลส์</translation>
    </message>
    <message>
        <source>Gives power for the time when power arrives.</source>
        <translation>จ่ายไฟตามเวลาที่ตั้งเมื่อเริ่มได้รับไฟ</translation>
    </message>
    <message>
        <source>Count up</source>
        <translation>นับขึ้น</translation>
    </message>
    <message>
        <source>Adds one when power arrives. Gives power at or above the preset.</source>
        <translation>บวกหนึ่งเมื่อเริ่มได้รับไฟ จ่ายไฟเมื่อค่าเท่ากับหรือมากกว่าค่าที่ตั้ง</translation>
    </message>
    <message>
        <source>Count down</source>
        <translation>นับลง</translation>
    </message>
    <message>
        <source>Subtracts one when power arrives. Gives power at or above the preset.</source>
        <translation>ลบหนึ่งเมื่อเริ่มได้รับไฟ จ่ายไฟเมื่อค่าเท่ากับหรือมากกว่าค่าที่ตั้ง</translation>
    </message>
    <message>
        <source>Ring counter</source>
        <translation>เคาน์เตอร์วนรอบ</translation>
    </message>
    <message>
        <source>Counts from zero to the preset. Gives power for the scan in which it wraps.</source>
        <translation>นับจากศูนย์ถึงค่าที่ตั้ง จ่ายไฟในสแกนที่วนกลับ</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>ย้ายข้อมูล</translation>
    </message>
    <message>
        <source>While powered, copies the first word to the second.</source>
        <translation>ขณะได้รับไฟ จะคัดลอกเวิร์ดแรกไปยังเวิร์ดที่สอง</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>บวก</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>คูณ</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>หาร</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>เศษจากการหาร</translation>
    </message>
    <message>
        <source>Bitwise AND</source>
        <translation>AND ระดับบิต</translation>
    </message>
    <message>
        <source>Bitwise OR</source>
        <translation>OR ระดับบิต</translation>
    </message>
    <message>
        <source>Bitwise XOR</source>
        <translation>XOR ระดับบิต</translation>
    </message>
    <message>
        <source>Shift left</source>
        <translation>เลื่อนบิตไปซ้าย</translation>
    </message>
    <message>
        <source>Shift right</source>
        <translation>เลื่อนบิตไปขวา</translation>
    </message>
    <message>
        <source>Binary to BCD</source>
        <translation>ไบนารีเป็น BCD</translation>
    </message>
    <message>
        <source>BCD to binary</source>
        <translation>BCD เป็นไบนารี</translation>
    </message>
    <message>
        <source>Master control</source>
        <translation>มาสเตอร์คอนโทรล</translation>
    </message>
    <message>
        <source>The rungs up to MCR get this power as their left rail.</source>
        <translation>รังก์ต่าง ๆ จนถึง MCR จะใช้ไฟนี้เป็นบัสซ้าย</translation>
    </message>
    <message>
        <source>End of master control</source>
        <translation>จบมาสเตอร์คอนโทรล</translation>
    </message>
    <message>
        <source>Ends the rungs that MC controls. It stands alone in its rung.</source>
        <translation>จบช่วงรังก์ที่ MC ควบคุม ต้องอยู่ลำพังในรังก์</translation>
    </message>
    <message>
        <source>Placeholder</source>
        <translation>ตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>An imported element that has no equivalent. Replace it.</source>
        <translation>องค์ประกอบที่นำเข้ามาแต่ไม่มีสิ่งเทียบเท่า ให้แทนที่ด้วยองค์ประกอบอื่น</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>การต่อสาย</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>หน้าสัมผัส</translation>
    </message>
    <message>
        <source>Compares</source>
        <translation>การเปรียบเทียบ</translation>
    </message>
    <message>
        <source>Invert and one-shots</source>
        <translation>กลับสถานะและวันช็อต</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>คอยล์</translation>
    </message>
    <message>
        <source>Timers</source>
        <translation>ไทม์เมอร์</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>เคาน์เตอร์</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>จำนวนเวิร์ด</translation>
    </message>
    <message>
        <source>bit</source>
        <translation>บิต</translation>
    </message>
    <message>
        <source>value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>ปลายทาง</translation>
    </message>
    <message>
        <source>timer</source>
        <translation>ไทม์เมอร์</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>เคาน์เตอร์</translation>
    </message>
    <message>
        <source>time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wait. Give a number of scans, or a time such as 2s.</source>
        <translation>&quot;%1&quot; ไม่ใช่ระยะรอ ระบุจำนวนสแกน หรือเวลา เช่น 2s</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>ขั้นตอน %1: %2</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>ยกเลิกแล้ว</translation>
    </message>
    <message>
        <source>Step %1: expected %2 to be %3, but it was %4 after scan %5 (%6).</source>
        <translation>ขั้นตอน %1: คาดหวังให้ %2 เป็น %3 แต่ได้ %4 หลังสแกน %5 (%6)</translation>
    </message>
    <message>
        <source>%1 is not an operand. A channel bit has four digits, as in 3200; a constant is written #%1.</source>
        <translation>%1 ไม่ใช่โอเปอแรนด์ บิตของแชนเนลมีสี่หลัก เช่น 3200 ส่วนค่าคงที่เขียนเป็น #%1</translation>
    </message>
    <message>
        <source>%1 is out of range. Channels are 00 to 39 and their bits 00 to 07.</source>
        <translation>%1 อยู่นอกช่วง แชนเนลมีตั้งแต่ 00 ถึง 39 และบิตตั้งแต่ 00 ถึง 07</translation>
    </message>
    <message>
        <source>%1 is out of range. A D word has bits .0 to .15, and a timer or counter has the bit .Q.</source>
        <translation>%1 อยู่นอกช่วง เวิร์ด D มีบิต .0 ถึง .15 ส่วนไทม์เมอร์และเคาน์เตอร์มีบิต .Q</translation>
    </message>
    <message>
        <source>An operand is missing. Enter an address or a tag.</source>
        <translation>ขาดโอเปอแรนด์ ป้อนแอดเดรสหรือแท็ก</translation>
    </message>
    <message>
        <source>%1 is neither an operand nor a tag. Check the spelling, or add the tag.</source>
        <translation>%1 ไม่ใช่ทั้งโอเปอแรนด์และแท็ก ตรวจสอบตัวสะกด หรือเพิ่มแท็ก</translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation>%1 อยู่นอกช่วง ใช้ %2 ถึง %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for the bit %2. Use 0 or 1.</source>
        <translation>&quot;%1&quot; ใช้เป็นค่าของบิต %2 ไม่ได้ ใช้ 0 หรือ 1</translation>
    </message>
    <message>
        <source>There are more than %1 rungs, which is the limit.</source>
        <translation>มีรังก์เกินขีดจำกัด %1 รังก์</translation>
    </message>
    <message>
        <source>The rungs have more than %1 cells in all, which is the limit.</source>
        <translation>ทุกรังก์รวมกันมีเซลล์เกินขีดจำกัด %1 เซลล์</translation>
    </message>
    <message>
        <source>The divisor is zero. Use another constant or a word.</source>
        <translation>ตัวหารเป็นศูนย์ ใช้ค่าคงที่อื่นหรือเวิร์ด</translation>
    </message>
    <message>
        <source>MCR must stand alone. Move it to a rung of its own.</source>
        <translation>MCR ต้องอยู่ลำพัง ย้ายไปไว้ในรังก์แยกต่างหาก</translation>
    </message>
    <message>
        <source>%1 is forced. Release it first.</source>
        <translation>%1 ถูกบังคับค่าอยู่ เลิกบังคับก่อน</translation>
    </message>
    <message>
        <source>A tag needs a name.</source>
        <translation>แท็กต้องมีชื่อ</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a tag&apos;s name. It must not be a number, or contain spaces or any of ; , . &quot; * = &lt; &gt; # ?</source>
        <translation>&quot;%1&quot; ใช้เป็นชื่อแท็กไม่ได้ ชื่อต้องไม่เป็นตัวเลข และไม่มีช่องว่างหรืออักขระ ; , . &quot; * = &lt; &gt; # ?</translation>
    </message>
    <message>
        <source>%1 is a special relay. Choose another name for the tag.</source>
        <translation>%1 เป็นรีเลย์พิเศษ เลือกชื่ออื่นให้แท็ก</translation>
    </message>
    <message>
        <source>The tag %1 has no valid operand. Correct it in the tag table.</source>
        <translation>แท็ก %1 ไม่มีโอเปอแรนด์ที่ถูกต้อง แก้ไขในตารางแท็ก</translation>
    </message>
    <message>
        <source>This simulation is too long to record. Restart it and do only what the test should show.</source>
        <translation>การจำลองนี้ยาวเกินกว่าจะบันทึกได้ เริ่มใหม่แล้วทำเฉพาะสิ่งที่ต้องการทดสอบ</translation>
    </message>
    <message>
        <source>%1 was forced, which a test cannot do. Restart the simulation and set it instead.</source>
        <translation>%1 ถูกบังคับค่า ซึ่งการทดสอบทำไม่ได้ เริ่มการจำลองใหม่แล้วใช้การตั้งค่าแทน</translation>
    </message>
    <message>
        <source>The path is broken: no power can reach this cell. Wire it to the left.</source>
        <translation>เส้นทางขาด: ไฟมาไม่ถึงเซลล์นี้ ต่อเส้นไปทางซ้าย</translation>
    </message>
    <message>
        <source>The path is broken: power from this cell reaches no coil. Wire it on, or delete it.</source>
        <translation>เส้นทางขาด: ไฟจากเซลล์นี้ไปไม่ถึงคอยล์ใด ต่อเส้นต่อไป หรือลบเซลล์นี้</translation>
    </message>
    <message>
        <source>A wire bypasses this contact, so it has no effect. Remove one of them.</source>
        <translation>มีเส้นลัดข้ามหน้าสัมผัสนี้ หน้าสัมผัสจึงไม่มีผล ลบอย่างใดอย่างหนึ่งออก</translation>
    </message>
    <message>
        <source>This rung does nothing. End it with a coil or another output.</source>
        <translation>รังก์นี้ไม่ทำอะไร จบรังก์ด้วยคอยล์หรือเอาต์พุตอื่น</translation>
    </message>
    <message>
        <source>The assembler cannot make sense of &quot;%1&quot;.</source>
        <translation>แอสเซมเบลอร์ไม่เข้าใจ &quot;%1&quot;</translation>
    </message>
    <message>
        <source>A clock of %1 Hz cannot make %2 bit/s; the nearest is %3. Choose another speed, or an 11.0592 MHz crystal.</source>
        <translation>สัญญาณนาฬิกา %1 Hz สร้าง %2 bit/s ไม่ได้ ค่าที่ใกล้ที่สุดคือ %3 เลือกความเร็วอื่น หรือใช้คริสตัล 11.0592 MHz</translation>
    </message>
    <message>
        <source>A clock of %1 Hz is too slow to serve %2 bit/s. Choose a lower speed.</source>
        <translation>สัญญาณนาฬิกา %1 Hz ช้าเกินไปสำหรับ %2 bit/s เลือกความเร็วที่ต่ำลง</translation>
    </message>
    <message>
        <source>A scan may take %1 ms, longer than the tick of %2, and timers would then run slow. Lengthen the tick.</source>
        <translation>หนึ่งสแกนอาจใช้ %1 ms ซึ่งนานกว่าคาบสแกน %2 และจะทำให้ไทม์เมอร์เดินช้า เพิ่มคาบสแกน</translation>
    </message>
    <message>
        <source>More bytes may arrive in one scan than the %1 that the UART&apos;s buffer holds, and a long frame would be refused. Choose a lower speed.</source>
        <translation>ในหนึ่งสแกนอาจมีข้อมูลเข้ามาเกิน %1 ไบต์ที่บัฟเฟอร์ของ UART รับได้ และเฟรมยาวจะถูกปฏิเสธ เลือกความเร็วที่ต่ำลง</translation>
    </message>
    <message>
        <source>The code memory is full: the program needs %1 bytes, %2 more than the %3 there are.</source>
        <translation>หน่วยความจำโค้ดเต็ม: โปรแกรมต้องใช้ %1 ไบต์ เกินมา %2 จากที่มีอยู่ %3</translation>
    </message>
    <message>
        <source>The external RAM in use overlaps the code, which is in RAM too. Move its start.</source>
        <translation>RAM ภายนอกที่ใช้ซ้อนทับกับโค้ดซึ่งอยู่ใน RAM เช่นกัน ย้ายจุดเริ่มต้นของ RAM ภายนอก</translation>
    </message>
    <message>
        <source>The compiler made code that it cannot assemble; please report this. %1</source>
        <translation>คอมไพเลอร์สร้างโค้ดที่แอสเซมเบิลไม่ได้ โปรดรายงานปัญหานี้ %1</translation>
    </message>
    <message>
        <source>The RAM is full. Bytes needed beyond what this target has: %1.</source>
        <translation>RAM เต็ม: โปรแกรมต้องใช้มากกว่าที่เป้าหมายนี้มีอยู่ %1 ไบต์</translation>
    </message>
    <message>
        <source>The range runs past the display&apos;s last word, %1. Lower the address or the count.</source>
        <translation>ช่วงนี้เลยเวิร์ดสุดท้ายของจอแสดงผล คือ %1 ลดแอดเดรสหรือจำนวน</translation>
    </message>
    <message>
        <source>Word %1 belongs to the display and must not be written. Choose another address.</source>
        <translation>เวิร์ด %1 เป็นของจอแสดงผลและห้ามเขียน เลือกแอดเดรสอื่น</translation>
    </message>
    <message>
        <source>Exchange table, line %1: %2</source>
        <translation>ตารางแลกเปลี่ยน บรรทัด %1: %2</translation>
    </message>
    <message>
        <source>Interrupt word: %1</source>
        <translation>เวิร์ดอินเทอร์รัปต์: %1</translation>
    </message>
    <message>
        <source>%1 or %2 is in the pin table twice. Remove one of the lines.</source>
        <translation>%1 หรือ %2 ซ้ำกันในตารางขา ลบออกหนึ่งบรรทัด</translation>
    </message>
    <message>
        <source>The UART needs %1. Move %2 to another pin.</source>
        <translation>UART ต้องใช้ %1 ย้าย %2 ไปขาอื่น</translation>
    </message>
    <message>
        <source>%1 has no pin on this chip. Add it to the pin table, or use a relay.</source>
        <translation>%1 ไม่มีขาบนชิปนี้ เพิ่มลงในตารางขา หรือใช้รีเลย์</translation>
    </message>
    <message>
        <source>The exchange table is empty. Add a range of words, or give the UART another role.</source>
        <translation>ตารางแลกเปลี่ยนว่าง เพิ่มช่วงเวิร์ด หรือกำหนดบทบาทอื่นให้ UART</translation>
    </message>
    <message>
        <source>The exchange table needs %1 requests of up to 8 words, and 255 is the limit. Shorten it.</source>
        <translation>ตารางแลกเปลี่ยนต้องใช้ %1 คำขอ คำขอละไม่เกิน 8 เวิร์ด แต่ขีดจำกัดคือ 255 คำขอ ลดขนาดตาราง</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot have a pin. Use an input (3200 to 3907) or an output (0000 to 0707).</source>
        <translation>กำหนดขาให้ &quot;%1&quot; ไม่ได้ ใช้อินพุต (3200 ถึง 3907) หรือเอาต์พุต (0000 ถึง 0707)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin. Use P0.0 to P3.7.</source>
        <translation>&quot;%1&quot; ไม่ใช่ขา ใช้ P0.0 ถึง P3.7</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of stations. Use numbers from 0 to 31, as in 1,2,5 or 1-8.</source>
        <translation>&quot;%1&quot; ไม่ใช่รายการสถานี ใช้หมายเลข 0 ถึง 31 เช่น 1,2,5 หรือ 1-8</translation>
    </message>
    <message>
        <source>No test leaves &quot;%1&quot; without power.</source>
        <translation>ไม่มีการทดสอบใดที่ทำให้ &quot;%1&quot; ไม่ได้รับไฟ</translation>
    </message>
    <message>
        <source>No test powers &quot;%1&quot;.</source>
        <translation>ไม่มีการทดสอบใดจ่ายไฟให้ &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Code: %1 bytes of %2</source>
        <translation>โค้ด: %1 ไบต์จาก %2</translation>
    </message>
    <message>
        <source>RAM: %1 bytes of %2 internal, %3 bytes external</source>
        <translation>RAM: ภายใน %1 ไบต์จาก %2, ภายนอก %3 ไบต์</translation>
    </message>
    <message>
        <source>Worst-case scan time: %1 cycles, %2 ms</source>
        <translation>เวลาสแกนนานที่สุด: %1 ไซเคิล, %2 ms</translation>
    </message>
    <message>
        <source>This is a git conflict marker. Resolve the merge in a text editor, then open the file again.</source>
        <translation>นี่คือเครื่องหมายข้อขัดแย้งของ git แก้ข้อขัดแย้งในโปรแกรมแก้ไขข้อความ แล้วเปิดไฟล์อีกครั้ง</translation>
    </message>
    <message>
        <source>This line is indented too deeply. The file is damaged.</source>
        <translation>บรรทัดนี้เยื้องลึกเกินไป ไฟล์เสียหาย</translation>
    </message>
    <message>
        <source>The file does not finish with &quot;end&quot;, so a part may be missing. Restore it from a backup.</source>
        <translation>ไฟล์ไม่ได้จบด้วย &quot;end&quot; จึงอาจมีบางส่วนหายไป กู้คืนจากข้อมูลสำรอง</translation>
    </message>
    <message>
        <source>This is not the right kind of file: it does not start with &quot;%1&quot; and a version.</source>
        <translation>ชนิดไฟล์ไม่ถูกต้อง เพราะไม่ได้ขึ้นต้นด้วย &quot;%1&quot; และเวอร์ชัน</translation>
    </message>
    <message>
        <source>This file has format version %1, from a newer Rungbench. This one reads up to version %2: update it.</source>
        <translation>ไฟล์นี้ใช้รูปแบบเวอร์ชัน %1 จาก Rungbench รุ่นใหม่กว่า รุ่นนี้อ่านได้ถึงเวอร์ชัน %2 โปรดอัปเดตโปรแกรม</translation>
    </message>
    <message>
        <source>This &quot;%1&quot; line is not understood here. The file is damaged, or was edited wrongly.</source>
        <translation>ไม่เข้าใจบรรทัด &quot;%1&quot; ตรงนี้ ไฟล์เสียหายหรือถูกแก้ไขผิด</translation>
    </message>
    <message>
        <source>The board keeps sending and never falls silent. Check the speed and parity, press reset, and try again.</source>
        <translation>บอร์ดส่งข้อมูลไม่หยุด ตรวจสอบความเร็วและพาริตี กดรีเซ็ต แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>The board stopped answering, so the program may not be running. Check the cable and the power, and transfer again.</source>
        <translation>บอร์ดหยุดตอบ โปรแกรมจึงอาจไม่ได้ทำงาน ตรวจสอบสายและไฟเลี้ยง แล้วถ่ายโอนอีกครั้ง</translation>
    </message>
    <message>
        <source>A CP-32 runs code from 8000h, and this firmware does not start there. Compile it for the target cp32.</source>
        <translation>CP-32 รันโค้ดจาก 8000h แต่เฟิร์มแวร์นี้ไม่ได้เริ่มที่นั่น คอมไพล์สำหรับเป้าหมาย cp32</translation>
    </message>
    <message>
        <source>The transfer was cancelled. Press reset on the board before the next one.</source>
        <translation>ยกเลิกการถ่ายโอนแล้ว กดรีเซ็ตบนบอร์ดก่อนถ่ายโอนครั้งถัดไป</translation>
    </message>
    <message>
        <source>The board sends something, but not the echo of its loader. Check the speed and parity, press reset, and try again.</source>
        <translation>บอร์ดส่งข้อมูลมา แต่ไม่ใช่เอคโคของตัวโหลด ตรวจสอบความเร็วและพาริตี กดรีเซ็ต แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>The board does not answer. Check the cable, the power and the speed, press reset, and try again.</source>
        <translation>บอร์ดไม่ตอบ ตรวจสอบสาย ไฟเลี้ยง และความเร็ว กดรีเซ็ต แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>Record %1 did not come back as it was sent, so the program was not started. Check the cable, lower the speed, and transfer again.</source>
        <translation>เรคคอร์ด %1 ที่ตอบกลับมาไม่ตรงกับที่ส่งไป จึงไม่ได้เริ่มโปรแกรม ตรวจสอบสาย ลดความเร็ว แล้วถ่ายโอนอีกครั้ง</translation>
    </message>
    <message>
        <source>Nothing answered at any usual setting. Check the cable&apos;s wiring, the power, and that the display is running.</source>
        <translation>ไม่มีการตอบกลับที่การตั้งค่าทั่วไปใดเลย ตรวจสอบการต่อสาย ไฟเลี้ยง และดูว่าจอแสดงผลทำงานอยู่</translation>
    </message>
    <message>
        <source>The link is not connected.</source>
        <translation>ลิงก์ไม่ได้เชื่อมต่อ</translation>
    </message>
    <message>
        <source>This link only listens, and sends nothing.</source>
        <translation>ลิงก์นี้ฟังอย่างเดียว และไม่ส่งสิ่งใด</translation>
    </message>
    <message>
        <source>This protocol has no such command.</source>
        <translation>โปรโตคอลนี้ไม่มีคำสั่งดังกล่าว</translation>
    </message>
    <message>
        <source>Nobody answers a broadcast, so it cannot read. Name one station.</source>
        <translation>บรอดแคสต์ไม่มีการตอบกลับ จึงใช้อ่านไม่ได้ ระบุสถานีเดียว</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be made. Use --tcp or a serial port.</source>
        <translation>สร้างเทอร์มินัลเทียมไม่ได้ ใช้ --tcp หรือพอร์ตอนุกรม</translation>
    </message>
    <message>
        <source>The port %1 has gone. Plug the adapter in again.</source>
        <translation>พอร์ต %1 หายไป เสียบอะแดปเตอร์อีกครั้ง</translation>
    </message>
    <message>
        <source>The port %1 cannot run at %2 with this flow control. Choose other settings.</source>
        <translation>พอร์ต %1 ทำงานที่ %2 ด้วยการควบคุมการไหลแบบนี้ไม่ได้ เลือกการตั้งค่าอื่น</translation>
    </message>
    <message>
        <source>There is no port %1, and no other was found. Plug the adapter in, and check its driver.</source>
        <translation>ไม่มีพอร์ต %1 และไม่พบพอร์ตอื่น เสียบอะแดปเตอร์ และตรวจสอบไดรเวอร์</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, or choose one of: %2</source>
        <translation>ไม่มีพอร์ต %1 เสียบอะแดปเตอร์ หรือเลือกจาก: %2</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Join the group &quot;%2&quot; (sudo adduser $USER %2), then log in again.</source>
        <translation>คุณไม่มีสิทธิ์ใช้ %1 เข้าร่วมกลุ่ม &quot;%2&quot; (sudo adduser $USER %2) แล้วเข้าสู่ระบบใหม่</translation>
    </message>
    <message>
        <source>The port %1 is in use. Close the other program or link that has it.</source>
        <translation>พอร์ต %1 ถูกใช้อยู่ ปิดโปรแกรมหรือลิงก์อื่นที่ใช้พอร์ตนี้</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port (%2). Check the name.</source>
        <translation>เปิด %1 เป็นพอร์ตอนุกรมไม่ได้ (%2) ตรวจสอบชื่อ</translation>
    </message>
    <message>
        <source>There is no connection to %1 (%2). Check the address, the port, the cable and the power.</source>
        <translation>ไม่มีการเชื่อมต่อกับ %1 (%2) ตรวจสอบแอดเดรส พอร์ต สาย และไฟเลี้ยง</translation>
    </message>
    <message>
        <source>Cannot listen on %1 (%2). Use an address of this computer and a free port.</source>
        <translation>รอรับการเชื่อมต่อที่ %1 ไม่ได้ (%2) ใช้แอดเดรสของคอมพิวเตอร์นี้และพอร์ตที่ว่าง</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>ไม่มีการตอบกลับ</translation>
    </message>
    <message>
        <source>The line never falls silent. Check the speed and parity, and that nothing else sends on it.</source>
        <translation>มีข้อมูลในสายไม่หยุด ตรวจสอบความเร็วและพาริตี และดูว่าไม่มีอุปกรณ์อื่นส่งข้อมูลในสายนี้</translation>
    </message>
    <message>
        <source>The display refused (%1). %2</source>
        <translation>จอแสดงผลปฏิเสธ (%1) %2</translation>
    </message>
    <message>
        <source>What came back is not a reply. Check the speed, parity, protocol and its options, or try Detect.</source>
        <translation>ข้อมูลที่ได้รับไม่ใช่การตอบกลับ ตรวจสอบความเร็ว พาริตี โปรโตคอลและตัวเลือก หรือลองใช้ &quot;ตรวจหา&quot;</translation>
    </message>
    <message>
        <source>No reply from %1 within %2 ms. Check the protocol and its options, and the station.</source>
        <translation>ไม่มีการตอบกลับจาก %1 ภายใน %2 ms ตรวจสอบโปรโตคอลและตัวเลือก รวมทั้งสถานี</translation>
    </message>
    <message>
        <source>No reply within %1 ms at %2. Check the cable, the power, the speed, parity and protocol, and the station, or try Detect.</source>
        <translation>ไม่มีการตอบกลับภายใน %1 ms ที่ %2 ตรวจสอบสาย ไฟเลี้ยง ความเร็ว พาริตี โปรโตคอล และสถานี หรือลองใช้ &quot;ตรวจหา&quot;</translation>
    </message>
    <message>
        <source>It is unknown whether the write happened, and it was not sent again. Read the value to find out. %1</source>
        <translation>ไม่ทราบว่าเขียนสำเร็จหรือไม่ และไม่ได้ส่งซ้ำ อ่านค่าเพื่อตรวจสอบ %1</translation>
    </message>
    <message>
        <source>The virtual cable is unplugged. Plug it in again.</source>
        <translation>สายเสมือนถูกถอดอยู่ เสียบสายอีกครั้ง</translation>
    </message>
    <message>
        <source>The write could not be read back, so it is unknown whether it happened. %1</source>
        <translation>อ่านค่าที่เขียนกลับมาไม่ได้ จึงไม่ทราบว่าเขียนสำเร็จหรือไม่ %1</translation>
    </message>
    <message>
        <source>Word %1 reads back as %2, not %3. The write was damaged, or the display changed it.</source>
        <translation>เวิร์ด %1 อ่านกลับได้ %2 ไม่ใช่ %3 ข้อมูลที่เขียนเสียหาย หรือจอแสดงผลเปลี่ยนค่านั้น</translation>
    </message>
    <message>
        <source>Reading word %1 clears it, so one bit of it cannot be written. Write the whole word.</source>
        <translation>การอ่านเวิร์ด %1 จะล้างค่า จึงเขียนเพียงบิตเดียวไม่ได้ ให้เขียนทั้งเวิร์ด</translation>
    </message>
    <message>
        <source>%1 Nothing was written.</source>
        <translation>%1 ไม่ได้เขียนสิ่งใด</translation>
    </message>
    <message>
        <source>all stations: %1</source>
        <translation>ทุกสถานี: %1</translation>
    </message>
    <message>
        <source>station %1: %2</source>
        <translation>สถานี %1: %2</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>read the word at %1</source>
        <translation>อ่านเวิร์ดที่ %1</translation>
    </message>
    <message>
        <source>read %1 words at %2</source>
        <translation>อ่าน %1 เวิร์ดที่ %2</translation>
    </message>
    <message>
        <source>write at %1: %2</source>
        <translation>เขียนที่ %1: %2</translation>
    </message>
    <message>
        <source>read characters at %1, count %2</source>
        <translation>อ่านอักขระที่ %1 จำนวน %2</translation>
    </message>
    <message>
        <source>write characters at %1, count %2</source>
        <translation>เขียนอักขระที่ %1 จำนวน %2</translation>
    </message>
    <message>
        <source>set the contrast to %1</source>
        <translation>ตั้งคอนทราสต์เป็น %1</translation>
    </message>
    <message>
        <source>set the brightness to %1</source>
        <translation>ตั้งความสว่างเป็น %1</translation>
    </message>
    <message>
        <source>read the contrast and brightness</source>
        <translation>อ่านคอนทราสต์และความสว่าง</translation>
    </message>
    <message>
        <source>ask for an interrupt</source>
        <translation>สอบถามอินเทอร์รัปต์</translation>
    </message>
    <message>
        <source>retry the command that found it busy</source>
        <translation>ลองซ้ำคำสั่งที่ส่งไปขณะจอไม่ว่าง</translation>
    </message>
    <message>
        <source>set the interrupt mask to %1h</source>
        <translation>ตั้งมาสก์อินเทอร์รัปต์เป็น %1h</translation>
    </message>
    <message>
        <source>read the interrupt mask</source>
        <translation>อ่านมาสก์อินเทอร์รัปต์</translation>
    </message>
    <message>
        <source>keep-alive</source>
        <translation>คีปอะไลฟ์</translation>
    </message>
    <message>
        <source>values: %1</source>
        <translation>ค่า: %1</translation>
    </message>
    <message>
        <source>accepted (ACK)</source>
        <translation>ยอมรับ (ACK)</translation>
    </message>
    <message>
        <source>refused (%1). %2</source>
        <translation>ปฏิเสธ (%1) %2</translation>
    </message>
    <message>
        <source>contrast %1, brightness %2</source>
        <translation>คอนทราสต์ %1 ความสว่าง %2</translation>
    </message>
    <message>
        <source>interrupt mask %1h</source>
        <translation>มาสก์อินเทอร์รัปต์ %1h</translation>
    </message>
    <message>
        <source>asks for a keep-alive</source>
        <translation>ขอคีปอะไลฟ์</translation>
    </message>
    <message>
        <source>no interrupt</source>
        <translation>ไม่มีอินเทอร์รัปต์</translation>
    </message>
    <message>
        <source>interrupt %1h</source>
        <translation>อินเทอร์รัปต์ %1h</translation>
    </message>
    <message>
        <source>interrupt: switch %1 on</source>
        <translation>อินเทอร์รัปต์: สวิตช์ %1 ON</translation>
    </message>
    <message>
        <source>interrupt: switch %1 off</source>
        <translation>อินเทอร์รัปต์: สวิตช์ %1 OFF</translation>
    </message>
    <message>
        <source>interrupt: keypad entry</source>
        <translation>อินเทอร์รัปต์: ป้อนค่าจากแป้นกด</translation>
    </message>
    <message>
        <source>interrupt: screen %1</source>
        <translation>อินเทอร์รัปต์: หน้าจอ %1</translation>
    </message>
    <message>
        <source>The sum does not match the frame: it was damaged on the line, or the sum setting differs.</source>
        <translation>ผลรวมตรวจสอบไม่ตรงกับเฟรม: เฟรมเสียหายในสาย หรือตั้งค่าผลรวมตรวจสอบไม่ตรงกัน</translation>
    </message>
    <message>
        <source>The command is not one of this protocol.</source>
        <translation>คำสั่งนี้ไม่อยู่ในโปรโตคอลนี้</translation>
    </message>
    <message>
        <source>The frame has more or less data than it should: bytes were lost, or the sum setting differs.</source>
        <translation>เฟรมมีข้อมูลมากหรือน้อยกว่าที่ควร: มีไบต์สูญหาย หรือตั้งค่าผลรวมตรวจสอบไม่ตรงกัน</translation>
    </message>
    <message>
        <source>The frame is longer than the protocol allows.</source>
        <translation>เฟรมยาวเกินกว่าที่โปรโตคอลอนุญาต</translation>
    </message>
    <message>
        <source>The LAN frame has control bytes set. Split frames, transaction markers and node search are not supported.</source>
        <translation>เฟรม LAN มีการตั้งไบต์ควบคุม ไม่รองรับการแบ่งเฟรม เครื่องหมายทรานแซกชัน และการค้นหาโหนด</translation>
    </message>
    <message>
        <source>The frame&apos;s format is wrong. Check the protocol and its options.</source>
        <translation>รูปแบบเฟรมไม่ถูกต้อง ตรวจสอบโปรโตคอลและตัวเลือก</translation>
    </message>
    <message>
        <source>Character %1 is not understood. Write a control character as &lt;ESC&gt;, and any other byte as &lt;9F&gt;.</source>
        <translation>ไม่เข้าใจอักขระตัวที่ %1 เขียนอักขระควบคุมในรูป &lt;ESC&gt; และไบต์อื่นในรูป &lt;9F&gt;</translation>
    </message>
    <message>
        <source>It gave no reason. Check the address, the count and the protocol.</source>
        <translation>จอไม่ได้แจ้งเหตุผล ตรวจสอบแอดเดรส จำนวน และโปรโตคอล</translation>
    </message>
    <message>
        <source>It is busy drawing. Try again in a moment.</source>
        <translation>จอไม่ว่างเพราะกำลังวาดภาพ ลองอีกครั้งในอีกสักครู่</translation>
    </message>
    <message>
        <source>It saw an overrun or a framing error. Check the speed and the stop bits.</source>
        <translation>จอพบโอเวอร์รันหรือข้อผิดพลาดเฟรมมิง ตรวจสอบความเร็วและบิตหยุด</translation>
    </message>
    <message>
        <source>It saw a parity error. Check the parity on both sides.</source>
        <translation>จอพบข้อผิดพลาดพาริตี ตรวจสอบพาริตีทั้งสองฝั่ง</translation>
    </message>
    <message>
        <source>The sum was wrong. Check the sum setting on both sides, and the cable.</source>
        <translation>ผลรวมตรวจสอบผิด ตรวจดูการตั้งค่าผลรวมตรวจสอบทั้งสองฝั่ง และสาย</translation>
    </message>
    <message>
        <source>The address is out of range.</source>
        <translation>แอดเดรสอยู่นอกช่วง</translation>
    </message>
    <message>
        <source>The count is zero.</source>
        <translation>จำนวนเป็นศูนย์</translation>
    </message>
    <message>
        <source>It has no screen with that number.</source>
        <translation>ไม่มีหน้าจอหมายเลขนั้น</translation>
    </message>
    <message>
        <source>A request must have one to five blocks.</source>
        <translation>คำขอต้องมีหนึ่งถึงห้าบล็อก</translation>
    </message>
    <message>
        <source>The request is longer than 300 characters.</source>
        <translation>คำขอยาวเกิน 300 อักขระ</translation>
    </message>
    <message>
        <source>No command was waiting to be retried.</source>
        <translation>ไม่มีคำสั่งที่รอลองซ้ำ</translation>
    </message>
    <message>
        <source>ETX is missing from the request.</source>
        <translation>คำขอไม่มี ETX</translation>
    </message>
    <message>
        <source>DLE is missing from the request.</source>
        <translation>คำขอไม่มี DLE</translation>
    </message>
    <message>
        <source>The request has a character that is not a hex digit.</source>
        <translation>คำขอมีอักขระที่ไม่ใช่เลขฐานสิบหก</translation>
    </message>
    <message>
        <source>It does not know the command. Check the protocol.</source>
        <translation>จอไม่รู้จักคำสั่งนี้ ตรวจสอบโปรโตคอล</translation>
    </message>
    <message>
        <source>The manuals do not list this code.</source>
        <translation>คู่มือไม่ได้ระบุรหัสนี้</translation>
    </message>
    <message>
        <source>Not a frame. Much of this means a wrong speed, parity or protocol.</source>
        <translation>ไม่ใช่เฟรม หากพบบ่อยแสดงว่าความเร็ว พาริตี หรือโปรโตคอลไม่ถูกต้อง</translation>
    </message>
    <message>
        <source>line end</source>
        <translation>จบบรรทัด</translation>
    </message>
    <message>
        <source>echo of: %1</source>
        <translation>เอคโคของ: %1</translation>
    </message>
    <message>
        <source>The frame stops short: bytes were lost, or the protocol&apos;s options differ.</source>
        <translation>เฟรมไม่ครบ: มีไบต์สูญหาย หรือตัวเลือกของโปรโตคอลไม่ตรงกัน</translation>
    </message>
    <message>
        <source>Choose a serial port.</source>
        <translation>เลือกพอร์ตอนุกรม</translation>
    </message>
    <message>
        <source>Memory Link on a LAN uses ports 1024 to 65535.</source>
        <translation>Memory Link บน LAN ใช้พอร์ต 1024 ถึง 65535</translation>
    </message>
    <message>
        <source>A binary mode cannot use XON/XOFF, as its data may hold those bytes.</source>
        <translation>โหมดไบนารีใช้ XON/XOFF ไม่ได้ เพราะข้อมูลอาจมีไบต์เหล่านั้น</translation>
    </message>
    <message>
        <source>RS-422 and RS-485 have no ER line. Use XON/XOFF or none.</source>
        <translation>RS-422 และ RS-485 ไม่มีสาย ER ใช้ XON/XOFF หรือไม่ใช้การควบคุมการไหล</translation>
    </message>
    <message>
        <source>This protocol needs 8 data bits.</source>
        <translation>โปรโตคอลนี้ต้องใช้บิตข้อมูล 8 บิต</translation>
    </message>
    <message>
        <source>A GV runs at 4800 to 115200 bit/s.</source>
        <translation>GV ทำงานที่ 4800 ถึง 115200 bit/s</translation>
    </message>
    <message>
        <source>Pro-Designer has only the normal mode of Memory Link.</source>
        <translation>Pro-Designer มีเฉพาะโหมดปกติของ Memory Link</translation>
    </message>
    <message>
        <source>Normal mode is 1:1 only. Use an extended mode for stations.</source>
        <translation>โหมดปกติใช้ได้เฉพาะ 1:1 หากต้องการระบุสถานี ให้ใช้โหมดขยาย</translation>
    </message>
    <message>
        <source>On a LAN each display has its own address. Leave the stations empty.</source>
        <translation>บน LAN จอแสดงผลแต่ละจอมีแอดเดรสของตัวเอง เว้นช่องสถานีว่างไว้</translation>
    </message>
    <message>
        <source>This protocol does not have this option. Turn it off, or use an extended mode.</source>
        <translation>โปรโตคอลนี้ไม่มีตัวเลือกนี้ ปิดตัวเลือก หรือใช้โหมดขยาย</translation>
    </message>
    <message>
        <source>The keep-alive is 10 to 100 s, or 0 for none.</source>
        <translation>คีปอะไลฟ์ต้องเป็น 10 ถึง 100 s หรือ 0 หากไม่ใช้</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a network address. Write it as HOST:PORT.</source>
        <translation>&quot;%1&quot; ไม่ใช่แอดเดรสเครือข่าย เขียนในรูป HOST:PORT</translation>
    </message>
    <message>
        <source>Memory Link, normal</source>
        <translation>Memory Link, โหมดปกติ</translation>
    </message>
    <message>
        <source>Memory Link, extended ASCII</source>
        <translation>Memory Link, โหมดขยาย ASCII</translation>
    </message>
    <message>
        <source>Memory Link, extended binary</source>
        <translation>Memory Link, โหมดขยายไบนารี</translation>
    </message>
    <message>
        <source>Memory Link, LAN</source>
        <translation>Memory Link, LAN</translation>
    </message>
    <message>
        <source>GV general serial</source>
        <translation>GV อนุกรมทั่วไป</translation>
    </message>
    <message>
        <source>The count does not match the data. Check the protocol and the sum setting.</source>
        <translation>จำนวนไม่ตรงกับข้อมูล ตรวจสอบโปรโตคอลและการตั้งค่าผลรวมตรวจสอบ</translation>
    </message>
    <message>
        <source>The attribute is not valid.</source>
        <translation>แอตทริบิวต์ไม่ถูกต้อง</translation>
    </message>
    <message>
        <source>This model has no contrast setting.</source>
        <translation>รุ่นนี้ไม่มีการตั้งค่าคอนทราสต์</translation>
    </message>
    <message>
        <source>The contrast is out of range. Use 0 to 7.</source>
        <translation>คอนทราสต์อยู่นอกช่วง ใช้ 0 ถึง 7</translation>
    </message>
    <message>
        <source>This model has no brightness setting.</source>
        <translation>รุ่นนี้ไม่มีการตั้งค่าความสว่าง</translation>
    </message>
    <message>
        <source>The brightness is out of range. Use 0 to 7.</source>
        <translation>ความสว่างอยู่นอกช่วง ใช้ 0 ถึง 7</translation>
    </message>
    <message>
        <source>The words run past the end of its memory.</source>
        <translation>เวิร์ดเลยจุดสิ้นสุดหน่วยความจำของจอ</translation>
    </message>
    <message>
        <source>The display could not send. Check the flow control and the cable.</source>
        <translation>จอแสดงผลส่งข้อมูลไม่ได้ ตรวจสอบการควบคุมการไหลและสาย</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Use a decimal word number, such as 100 or %2.</source>
        <translation>&quot;%1&quot; ไม่ใช่แอดเดรส ใช้หมายเลขเวิร์ดฐานสิบ เช่น 100 หรือ %2</translation>
    </message>
    <message>
        <source>That is outside this display&apos;s memory, which is words 0 to %1. Check the address, the count and the profile.</source>
        <translation>อยู่นอกหน่วยความจำของจอแสดงผลนี้ ซึ่งมีเวิร์ด 0 ถึง %1 ตรวจสอบแอดเดรส จำนวน และโปรไฟล์</translation>
    </message>
    <message>
        <source>This line is not understood. Use one of: %1</source>
        <translation>ไม่เข้าใจบรรทัดนี้ ใช้อย่างใดอย่างหนึ่งต่อไปนี้: %1</translation>
    </message>
    <message>
        <source>The board is not known to run this program, so nothing was written.</source>
        <translation>ยืนยันไม่ได้ว่าบอร์ดรันโปรแกรมนี้อยู่ จึงไม่ได้เขียนสิ่งใด</translation>
    </message>
    <message>
        <source>The program does not use %1, so the board does not have it.</source>
        <translation>โปรแกรมไม่ได้ใช้ %1 บอร์ดจึงไม่มีค่านี้</translation>
    </message>
    <message>
        <source>This link is read-only. Turn on &quot;Allow writes&quot; first.</source>
        <translation>ลิงก์นี้อ่านได้อย่างเดียว เปิด &quot;อนุญาตให้เขียน&quot; ก่อน</translation>
    </message>
    <message>
        <source>%1 is an input, which the board reads from its terminal. Force it instead.</source>
        <translation>%1 เป็นอินพุตที่บอร์ดอ่านจากขั้วต่อ ใช้การบังคับค่าแทน</translation>
    </message>
    <message>
        <source>transfer</source>
        <translation>การถ่ายโอน</translation>
    </message>
    <message>
        <source>detecting</source>
        <translation>กำลังตรวจหา</translation>
    </message>
    <message>
        <source>Correct the marked setting first.</source>
        <translation>แก้ไขการตั้งค่าที่ทำเครื่องหมายไว้ก่อน</translation>
    </message>
    <message>
        <source>The display answers. Round trip: %1 ms.</source>
        <translation>จอแสดงผลตอบกลับ เวลาไปกลับ: %1 ms</translation>
    </message>
    <message>
        <source>A display needs a station number, not &quot;all&quot;.</source>
        <translation>จอแสดงผลต้องใช้หมายเลขสถานี ไม่ใช่ &quot;all&quot;</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>อินพุต %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>เอาต์พุต %1</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>รีเลย์ %1</translation>
    </message>
    <message>
        <source>Word %1</source>
        <translation>เวิร์ด %1</translation>
    </message>
    <message>
        <source>Timer %1</source>
        <translation>ไทม์เมอร์ %1</translation>
    </message>
    <message>
        <source>Counter %1</source>
        <translation>เคาน์เตอร์ %1</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>โอเปอแรนด์</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>ค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>หมายเหตุ</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>คาบสแกน %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>หน้า %1 จาก %2</translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer.</source>
        <translation>เริ่มพิมพ์ไม่ได้ ตรวจสอบเครื่องพิมพ์</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>ปิดใช้</translation>
    </message>
    <message>
        <source>forced to %1</source>
        <translation>บังคับค่าเป็น %1</translation>
    </message>
    <message>
        <source>%1 looks like an operand, and would change what that means. Choose another name.</source>
        <translation>%1 ดูเหมือนโอเปอแรนด์ และจะทำให้ความหมายของโอเปอแรนด์นั้นเปลี่ยนไป เลือกชื่ออื่น</translation>
    </message>
    <message>
        <source>Add a test first, in the list on the left.</source>
        <translation>เพิ่มการทดสอบในรายการทางซ้ายก่อน</translation>
    </message>
    <message>
        <source>live</source>
        <translation>ค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>refused by the display</source>
        <translation>จอแสดงผลปฏิเสธ</translation>
    </message>
    <message>
        <source>stale, %1 s old</source>
        <translation>ค่าเก่า เมื่อ %1 s ก่อน</translation>
    </message>
    <message>
        <source>no value yet</source>
        <translation>ยังไม่มีค่า</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>ไม่ได้เชื่อมต่อ</translation>
    </message>
    <message>
        <source>The tag %1 has no word in the display. Add it to the exchange table.</source>
        <translation>แท็ก %1 ไม่มีเวิร์ดในจอแสดงผล เพิ่มลงในตารางแลกเปลี่ยน</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>ไม่ได้ทำงาน</translation>
    </message>
    <message>
        <source>no current value</source>
        <translation>ไม่มีค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>Nothing is running. Choose Simulate or Online first.</source>
        <translation>ไม่มีสิ่งใดทำงานอยู่ เลือก &quot;จำลอง&quot; หรือ &quot;ออนไลน์&quot; ก่อน</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a word in binary. Use up to 16 digits, each 0 or 1.</source>
        <translation>&quot;%1&quot; ไม่ใช่เวิร์ดฐานสอง ใช้ไม่เกิน 16 หลัก แต่ละหลักเป็น 0 หรือ 1</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>ขาด %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>&quot;%1&quot; เป็นอาร์กิวเมนต์ที่เกินมา</translation>
    </message>
    <message>
        <source>%1 is not an option of this command.</source>
        <translation>%1 ไม่ใช่ตัวเลือกของคำสั่งนี้</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 ต้องมีค่า</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>วิธีใช้: %1 [ตัวเลือก]</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>ตัวอย่าง: %1</translation>
    </message>
    <message>
        <source>The results cannot be written. Check the free space.</source>
        <translation>เขียนผลลัพธ์ไม่ได้ ตรวจสอบพื้นที่ว่าง</translation>
    </message>
    <message>
        <source>%1 Try: %2</source>
        <translation>%1 ลองใช้: %2</translation>
    </message>
    <message>
        <source>The text&apos;s encoding, if the guess is wrong: %1</source>
        <translation>รหัสอักขระของข้อความ หากโปรแกรมเดาผิด: %1</translation>
    </message>
    <message>
        <source>That would overwrite the input. Choose another name for the output.</source>
        <translation>การทำเช่นนี้จะเขียนทับไฟล์อินพุต เลือกชื่ออื่นให้ไฟล์เอาต์พุต</translation>
    </message>
    <message>
        <source>Listen on a new pseudo-terminal</source>
        <translation>รอรับข้อมูลที่เทอร์มินัลเทียมใหม่</translation>
    </message>
    <message>
        <source>Take as long as the real line would</source>
        <translation>ใช้เวลานานเท่าสายจริง</translation>
    </message>
    <message>
        <source>Wait before each reply</source>
        <translation>รอก่อนตอบกลับแต่ละครั้ง</translation>
    </message>
    <message>
        <source>As a GV, be busy for the first N tries to write</source>
        <translation>เมื่อเป็น GV ให้ตอบว่าไม่ว่างในการลองเขียน N ครั้งแรก</translation>
    </message>
    <message>
        <source>Damage or lose some replies</source>
        <translation>ทำให้การตอบกลับบางครั้งเสียหายหรือสูญหาย</translation>
    </message>
    <message>
        <source>As a GV, start with this interrupt mask</source>
        <translation>เมื่อเป็น GV ให้เริ่มด้วยมาสก์อินเทอร์รัปต์นี้</translation>
    </message>
    <message>
        <source>Is a virtual display. On standard input, &quot;touch ADDRESS VALUE&quot; acts as a word switch.</source>
        <translation>ทำงานเป็นจอแสดงผลเสมือน ที่อินพุตมาตรฐาน &quot;touch ADDRESS VALUE&quot; ทำหน้าที่เป็นสวิตช์เวิร์ด</translation>
    </message>
    <message>
        <source>Is a virtual CP-32. Standard input takes &quot;set 3200 1&quot;, &quot;get CH00&quot; and &quot;reset&quot;.</source>
        <translation>ทำงานเป็น CP-32 เสมือน อินพุตมาตรฐานรับ &quot;set 3200 1&quot;, &quot;get CH00&quot; และ &quot;reset&quot;</translation>
    </message>
    <message>
        <source>Press reset on the board.</source>
        <translation>กดรีเซ็ตบนบอร์ด</translation>
    </message>
    <message>
        <source>Compiles a program to 8051 firmware.</source>
        <translation>คอมไพล์โปรแกรมเป็นเฟิร์มแวร์ 8051</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>ไฟล์ที่จะเขียน</translation>
    </message>
    <message>
        <source>In place of the project&apos;s target</source>
        <translation>ใช้แทนเป้าหมายของโปรเจกต์</translation>
    </message>
    <message>
        <source>In place of the project&apos;s UART role</source>
        <translation>ใช้แทนบทบาทของ UART ในโปรเจกต์</translation>
    </message>
    <message>
        <source>Also write the listing</source>
        <translation>เขียนลิสติงด้วย</translation>
    </message>
    <message>
        <source>Also write where each operand lies</source>
        <translation>เขียนตำแหน่งของแต่ละโอเปอแรนด์ด้วย</translation>
    </message>
    <message>
        <source>Loads firmware into a CP-32 and starts it.</source>
        <translation>โหลดเฟิร์มแวร์ลง CP-32 แล้วเริ่มทำงาน</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>พอร์ตอนุกรม</translation>
    </message>
    <message>
        <source>110 to 9600; usually 9600</source>
        <translation>110 ถึง 9600 ปกติคือ 9600</translation>
    </message>
    <message>
        <source>Usually none</source>
        <translation>ปกติคือ none</translation>
    </message>
    <message>
        <source>How long to wait for reset to be pressed; usually 10</source>
        <translation>เวลารอให้กดรีเซ็ต ปกติคือ 10</translation>
    </message>
    <message>
        <source>This project has no tests.</source>
        <translation>โปรเจกต์นี้ไม่มีการทดสอบ</translation>
    </message>
    <message>
        <source>interpreter, or mcs51 for the firmware in the emulator</source>
        <translation>interpreter หรือ mcs51 สำหรับเฟิร์มแวร์ในอีมูเลเตอร์</translation>
    </message>
    <message>
        <source>Lists the errors and warnings of a program.</source>
        <translation>แสดงข้อผิดพลาดและคำเตือนของโปรแกรม</translation>
    </message>
    <message>
        <source>Converts a file to a project.</source>
        <translation>แปลงไฟล์เป็นโปรเจกต์</translation>
    </message>
    <message>
        <source>What to write</source>
        <translation>สิ่งที่จะเขียน</translation>
    </message>
    <message>
        <source>Runs one scan for each row of a table, and prints values after each.</source>
        <translation>รันหนึ่งสแกนต่อหนึ่งแถวของตาราง และแสดงค่าหลังแต่ละสแกน</translation>
    </message>
    <message>
        <source>The operands or tags to print</source>
        <translation>โอเปอแรนด์หรือแท็กที่จะแสดง</translation>
    </message>
    <message>
        <source>The values to set before each scan</source>
        <translation>ค่าที่จะตั้งก่อนแต่ละสแกน</translation>
    </message>
    <message>
        <source>How many scans to run</source>
        <translation>จำนวนสแกนที่จะรัน</translation>
    </message>
    <message>
        <source>Runs the project&apos;s ladder tests.</source>
        <translation>รันการทดสอบแลดเดอร์ของโปรเจกต์</translation>
    </message>
    <message>
        <source>Also write the results as JUnit XML</source>
        <translation>เขียนผลลัพธ์เป็น JUnit XML ด้วย</translation>
    </message>
    <message>
        <source>Shows how two programs differ, rung by rung.</source>
        <translation>แสดงความแตกต่างของสองโปรแกรมทีละรังก์</translation>
    </message>
    <message>
        <source>This command talks to one display. Name it with --station.</source>
        <translation>คำสั่งนี้สื่อสารกับจอแสดงผลจอเดียว ระบุด้วย --station</translation>
    </message>
    <message>
        <source>Reads words from a display.</source>
        <translation>อ่านเวิร์ดจากจอแสดงผล</translation>
    </message>
    <message>
        <source>Writes words to a display.</source>
        <translation>เขียนเวิร์ดลงจอแสดงผล</translation>
    </message>
    <message>
        <source>Read back what was written</source>
        <translation>อ่านค่าที่เขียนกลับมา</translation>
    </message>
    <message>
        <source>Polls words of a display, and prints them as CSV.</source>
        <translation>โพลเวิร์ดของจอแสดงผล และแสดงเป็น CSV</translation>
    </message>
    <message>
        <source>Stop after so many rows</source>
        <translation>หยุดเมื่อครบจำนวนแถวนี้</translation>
    </message>
    <message>
        <source>The least time between rows; usually 0</source>
        <translation>เวลาน้อยที่สุดระหว่างแถว ปกติคือ 0</translation>
    </message>
    <message>
        <source>Finds a display&apos;s settings by reading only, and prints them as flags.</source>
        <translation>หาการตั้งค่าของจอแสดงผลด้วยการอ่านเท่านั้น และแสดงเป็นแฟล็ก</translation>
    </message>
    <message>
        <source>Where a GV&apos;s project has this area</source>
        <translation>ตำแหน่งของพื้นที่นี้ในโปรเจกต์ของ GV</translation>
    </message>
    <message>
        <source>A display on the LAN, or a serial device server</source>
        <translation>จอแสดงผลบน LAN หรือเซิร์ฟเวอร์อุปกรณ์อนุกรม</translation>
    </message>
    <message>
        <source>The same over UDP</source>
        <translation>แบบเดียวกันผ่าน UDP</translation>
    </message>
    <message>
        <source>A fresh virtual display</source>
        <translation>จอแสดงผลเสมือนที่สร้างใหม่</translation>
    </message>
    <message>
        <source>Take the link settings and tags from a project</source>
        <translation>ใช้การตั้งค่าลิงก์และแท็กจากโปรเจกต์</translation>
    </message>
    <message>
        <source>Which of the project&apos;s links; usually the first</source>
        <translation>ลิงก์ของโปรเจกต์ที่จะใช้ ปกติคือลิงก์แรก</translation>
    </message>
    <message>
        <source>Usually %1</source>
        <translation>ปกติคือ %1</translation>
    </message>
    <message>
        <source>Makes the link 1:n; &quot;all&quot; broadcasts</source>
        <translation>ทำให้ลิงก์เป็น 1:n โดย &quot;all&quot; คือบรอดแคสต์</translation>
    </message>
    <message>
        <source>Frames carry a sum</source>
        <translation>เฟรมมีผลรวมตรวจสอบ</translation>
    </message>
    <message>
        <source>The display acknowledges writes</source>
        <translation>จอแสดงผลตอบรับการเขียน</translation>
    </message>
    <message>
        <source>The display answers errors</source>
        <translation>จอแสดงผลตอบกลับเมื่อมีข้อผิดพลาด</translation>
    </message>
    <message>
        <source>Frames end with CR LF</source>
        <translation>เฟรมจบด้วย CR LF</translation>
    </message>
    <message>
        <source>A rest before each frame; usually 0</source>
        <translation>เวลาพักก่อนแต่ละเฟรม ปกติคือ 0</translation>
    </message>
    <message>
        <source>Added to the frames&apos; own time on the line; usually 1000</source>
        <translation>บวกเพิ่มจากเวลาที่เฟรมใช้ในสาย ปกติคือ 1000</translation>
    </message>
    <message>
        <source>Usually 2. A write is sent again only after a NAK</source>
        <translation>ปกติคือ 2 การเขียนจะส่งซ้ำเฉพาะหลังได้รับ NAK</translation>
    </message>
    <message>
        <source>For memlink-lan over TCP: 10 to 100</source>
        <translation>สำหรับ memlink-lan ผ่าน TCP: 10 ถึง 100</translation>
    </message>
    <message>
        <source>The size of a GV&apos;s read-clear area</source>
        <translation>ขนาดพื้นที่อ่านแล้วล้างของ GV</translation>
    </message>
    <message>
        <source>The most words in one read from a GV; usually 128</source>
        <translation>จำนวนเวิร์ดสูงสุดในการอ่านจาก GV หนึ่งครั้ง ปกติคือ 128</translation>
    </message>
    <message>
        <source>Give exactly one transport, such as --port DEV or --tcp HOST:PORT.</source>
        <translation>ระบุช่องทางเพียงหนึ่งช่องทาง เช่น --port DEV หรือ --tcp HOST:PORT</translation>
    </message>
    <message>
        <source>The project has no link called %1.</source>
        <translation>โปรเจกต์ไม่มีลิงก์ชื่อ %1</translation>
    </message>
    <message>
        <source>Every command has --help with an example, and takes --lang en, ja or th.</source>
        <translation>ทุกคำสั่งมี --help พร้อมตัวอย่าง และรับ --lang en, ja หรือ th</translation>
    </message>
    <message>
        <source>%1 is not a command.</source>
        <translation>%1 ไม่ใช่คำสั่ง</translation>
    </message>
    <message>
        <source>A project&apos;s name ends in .rungbench, and %1 exists. Choose it by its whole name to overwrite it.</source>
        <translation>ชื่อโปรเจกต์ลงท้ายด้วย .rungbench และมี %1 อยู่แล้ว หากต้องการเขียนทับ ให้เลือกด้วยชื่อเต็ม</translation>
    </message>
    <message>
        <source>A project, or a program to import</source>
        <translation>โปรเจกต์ หรือโปรแกรมที่จะนำเข้า</translation>
    </message>
    <message>
        <source>The language of the window</source>
        <translation>ภาษาของหน้าต่าง</translation>
    </message>
    <message>
        <source>Open a copy of an example</source>
        <translation>เปิดสำเนาของตัวอย่าง</translation>
    </message>
    <message>
        <source>Wait for the transfer to end.</source>
        <translation>รอให้การถ่ายโอนเสร็จสิ้น</translation>
    </message>
    <message>
        <source>Something that you typed is not valid yet. Correct it, or press Esc in its field.</source>
        <translation>ข้อมูลบางอย่างที่พิมพ์ยังไม่ถูกต้อง แก้ไข หรือกด Esc ในช่องนั้น</translation>
    </message>
    <message>
        <source>The exchange table is empty. Add a range of words on the Target page.</source>
        <translation>ตารางแลกเปลี่ยนว่าง เพิ่มช่วงเวิร์ดในหน้าเป้าหมาย</translation>
    </message>
    <message>
        <source>Connect to the display and allow writes first.</source>
        <translation>เชื่อมต่อจอแสดงผลและอนุญาตให้เขียนก่อน</translation>
    </message>
    <message>
        <source>The ladder has errors. Correct those in the Problems list first.</source>
        <translation>แลดเดอร์มีข้อผิดพลาด แก้ไขตามรายการปัญหาก่อน</translation>
    </message>
    <message>
        <source>Online needs firmware whose UART has the monitor role. Choose it on the Target page, then transfer.</source>
        <translation>การออนไลน์ต้องใช้เฟิร์มแวร์ที่ UART มีบทบาทมอนิเตอร์ เลือกในหน้าเป้าหมาย แล้วถ่ายโอน</translation>
    </message>
    <message>
        <source>%1 is called more than once. Give each block an instance of its own.</source>
        <translation>%1 ถูกเรียกมากกว่าหนึ่งครั้ง ให้แต่ละบล็อกมีอินสแตนซ์ของตัวเอง</translation>
    </message>
    <message>
        <source>Nothing feeds &quot;%1&quot;, so it was left out.</source>
        <translation>ไม่มีสิ่งใดต่อเข้า &quot;%1&quot; จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>A path of this network has more than %1 elements, which is the limit.</source>
        <translation>เส้นทางหนึ่งของเน็ตเวิร์กนี้มีองค์ประกอบเกินขีดจำกัด %1 ตัว</translation>
    </message>
    <message>
        <source>Nothing feeds the contact &quot;%1&quot;, so it passes no power.</source>
        <translation>ไม่มีสิ่งใดต่อเข้าหน้าสัมผัส &quot;%1&quot; จึงไม่มีไฟผ่าน</translation>
    </message>
    <message>
        <source>%1 is read before its block has run, so it has last scan&apos;s value.</source>
        <translation>%1 ถูกอ่านก่อนที่บล็อกจะทำงาน จึงมีค่าของสแกนก่อนหน้า</translation>
    </message>
    <message>
        <source>The input %1 of %2 is not connected, so it is FALSE or zero.</source>
        <translation>อินพุต %1 ของ %2 ไม่ได้ต่อไว้ จึงเป็น FALSE หรือศูนย์</translation>
    </message>
    <message>
        <source>Two elements have the localId &quot;%1&quot;. The file is damaged.</source>
        <translation>มีสององค์ประกอบที่ใช้ localId &quot;%1&quot; ไฟล์เสียหาย</translation>
    </message>
    <message>
        <source>This block has more than %1 pins, which is the limit.</source>
        <translation>บล็อกนี้มีขาเกินขีดจำกัด %1 ขา</translation>
    </message>
    <message>
        <source>This connection comes from element %1, which does not exist, so it was left out.</source>
        <translation>การเชื่อมต่อนี้มาจากองค์ประกอบ %1 ซึ่งไม่มีอยู่ จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>This network is too large for one rung, so a relay carries a part of it.</source>
        <translation>เน็ตเวิร์กนี้ใหญ่เกินหนึ่งรังก์ จึงใช้รีเลย์ส่งต่อบางส่วน</translation>
    </message>
    <message>
        <source>%1 was rounded up to whole ticks.</source>
        <translation>%1 ถูกปัดขึ้นเป็นจำนวนเต็มของคาบสแกน</translation>
    </message>
    <message>
        <source>This rung is disabled, so it was left out.</source>
        <translation>รังก์นี้ถูกปิดใช้งาน จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>PLCopen has no exchange table, so it was left out.</source>
        <translation>PLCopen ไม่มีตารางแลกเปลี่ยน จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>This project holds no program.</source>
        <translation>โปรเจกต์นี้ไม่มีโปรแกรม</translation>
    </message>
    <message>
        <source>More than %1 programs run, which is the limit.</source>
        <translation>มีโปรแกรมที่ทำงานเกินขีดจำกัด %1 โปรแกรม</translation>
    </message>
    <message>
        <source>The program %1 is not in the file, so it was not imported.</source>
        <translation>โปรแกรม %1 ไม่อยู่ในไฟล์ จึงไม่ได้นำเข้า</translation>
    </message>
    <message>
        <source>No task runs %1 in the source. Here it runs in every scan.</source>
        <translation>ในต้นฉบับไม่มีทาสก์ใดเรียกใช้ %1 ที่นี่จะทำงานทุกสแกน</translation>
    </message>
    <message>
        <source>%1 runs every %2 here, and not when its task %3 would run it. Timers keep their times.</source>
        <translation>ที่นี่ %1 ทำงานทุก %2 ไม่ใช่ตามจังหวะของทาสก์ %3 ส่วนไทม์เมอร์ยังใช้เวลาเดิม</translation>
    </message>
    <message>
        <source>%1 is not a program that a task runs, so it was not imported.</source>
        <translation>%1 ไม่ใช่โปรแกรมที่ทาสก์เรียกใช้ จึงไม่ได้นำเข้า</translation>
    </message>
    <message>
        <source>There are more than %1 XML elements, which is the limit.</source>
        <translation>มีองค์ประกอบ XML เกินขีดจำกัด %1 ตัว</translation>
    </message>
    <message>
        <source>This XML is not a PLCopen project. In an OpenPLC project&apos;s folder, open plc.xml.</source>
        <translation>XML นี้ไม่ใช่โปรเจกต์ PLCopen ในโฟลเดอร์โปรเจกต์ของ OpenPLC ให้เปิด plc.xml</translation>
    </message>
    <message>
        <source>PLCopen has nothing like %1. Replace it with logic of your own.</source>
        <translation>PLCopen ไม่มีสิ่งเทียบเท่า %1 ให้แทนที่ด้วยลอจิกของคุณเอง</translation>
    </message>
    <message>
        <source>%1 is read again after the output above has written it, as OpenPLC does.</source>
        <translation>%1 ถูกอ่านอีกครั้งหลังจากเอาต์พุตด้านบนเขียนค่าแล้ว เช่นเดียวกับ OpenPLC</translation>
    </message>
    <message>
        <source>%1 is too long for a word of ticks and is never written, so its value is used in its place.</source>
        <translation>%1 ยาวเกินกว่าจะเก็บเป็นเวิร์ดของคาบสแกนและไม่เคยถูกเขียน จึงใช้ค่าของมันแทน</translation>
    </message>
    <message>
        <source>The initial value %1 does not fit %2, so each use of it is a placeholder.</source>
        <translation>ค่าเริ่มต้น %1 ใช้กับ %2 ไม่ได้ ทุกจุดที่ใช้จึงเป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>The program writes the input %1, so it became a relay.</source>
        <translation>โปรแกรมเขียนค่าลงอินพุต %1 จึงเปลี่ยนเป็นรีเลย์</translation>
    </message>
    <message>
        <source>%1 is only read, but starts on, so it became a relay and not an input.</source>
        <translation>%1 ถูกอ่านอย่างเดียวแต่เริ่มต้นเป็นเปิด จึงเป็นรีเลย์แทนอินพุต</translation>
    </message>
    <message>
        <source>%1 of %2 was renamed %3, because another variable has that name.</source>
        <translation>%1 ของ %2 ถูกเปลี่ยนชื่อเป็น %3 เพราะมีตัวแปรอื่นใช้ชื่อนั้น</translation>
    </message>
    <message>
        <source>%1 is an input, so its initial value was left out.</source>
        <translation>%1 เป็นอินพุต ค่าเริ่มต้นจึงถูกตัดออก</translation>
    </message>
    <message>
        <source>%1 cannot keep its address %2, and became %3.</source>
        <translation>%1 ใช้แอดเดรส %2 ต่อไม่ได้ จึงเปลี่ยนเป็น %3</translation>
    </message>
    <message>
        <source>%1 has no address, and became %2.</source>
        <translation>%1 ไม่มีแอดเดรส จึงกำหนดเป็น %2</translation>
    </message>
    <message>
        <source>%1 has the same address as %2, so the rungs use that name for both.</source>
        <translation>%1 มีแอดเดรสเดียวกับ %2 รังก์จึงใช้ชื่อหลังแทนทั้งสอง</translation>
    </message>
    <message>
        <source>A document type and XML entities are not accepted. Remove the DOCTYPE.</source>
        <translation>ไม่รับการประกาศชนิดเอกสารและเอนทิตี XML ให้ลบ DOCTYPE ออก</translation>
    </message>
    <message>
        <source>There are more XML attributes than the limit of %1 in an element and %2 in all.</source>
        <translation>มีแอตทริบิวต์ XML เกินขีดจำกัด %1 ตัวต่อองค์ประกอบ และ %2 ตัวทั้งไฟล์</translation>
    </message>
    <message>
        <source>The XML is nested more than %1 deep, which is the limit.</source>
        <translation>XML ซ้อนกันลึกเกินขีดจำกัด %1 ชั้น</translation>
    </message>
    <message>
        <source>The XML is damaged or cut short (%1). Get a fresh copy of the file.</source>
        <translation>XML เสียหายหรือไม่ครบ (%1) ให้ขอสำเนาไฟล์ใหม่</translation>
    </message>
    <message>
        <source>There are more than %1 words or cells, which is the limit.</source>
        <translation>มีคำหรือเซลล์เกินขีดจำกัด %1 รายการ</translation>
    </message>
    <message>
        <source>There are more than %1 lines, which is the limit.</source>
        <translation>มีบรรทัดเกินขีดจำกัด %1 บรรทัด</translation>
    </message>
    <message>
        <source>Its row count, %1, needs %2 bytes, but the file has %3. It is cut short, or is not from the thesis&apos;s editor.</source>
        <translation>%1 แถวต้องใช้ %2 ไบต์ แต่ไฟล์มี %3 ไบต์ ไฟล์ไม่ครบ หรือไม่ได้มาจากเอดิเตอร์ของวิทยานิพนธ์</translation>
    </message>
    <message>
        <source>The rung that starts in row %1 has more than %2 rows, which is the limit.</source>
        <translation>รังก์ที่เริ่มในแถว %1 มีแถวเกินขีดจำกัด %2 แถว</translation>
    </message>
    <message>
        <source>Bytes after the last table, which were ignored: %1</source>
        <translation>ข้าม %1 ไบต์ที่อยู่หลังตารางสุดท้าย</translation>
    </message>
    <message>
        <source>Row %1, column %2 holds %3h where a vertical belongs. The file is damaged, or is not from the thesis&apos;s editor.</source>
        <translation>แถว %1 คอลัมน์ %2 มีค่า %3h ในตำแหน่งของเส้นแนวตั้ง ไฟล์เสียหาย หรือไม่ได้มาจากเอดิเตอร์ของวิทยานิพนธ์</translation>
    </message>
    <message>
        <source>This element has no valid address in the file. Enter one.</source>
        <translation>องค์ประกอบนี้ไม่มีแอดเดรสที่ถูกต้องในไฟล์ ให้ป้อนแอดเดรส</translation>
    </message>
    <message>
        <source>The thesis&apos;s editor did not save the operands of &quot;%1&quot; (its address there: %2). Enter them.</source>
        <translation>เอดิเตอร์ของวิทยานิพนธ์ไม่ได้บันทึกโอเปอแรนด์ของ &quot;%1&quot; (แอดเดรสเดิม: %2) ให้ป้อนโอเปอแรนด์</translation>
    </message>
    <message>
        <source>Writes a program as an instruction list, PLCopen XML, a PDF or a table of tags.</source>
        <translation>เขียนโปรแกรมออกเป็นรายการคำสั่ง PLCopen XML PDF หรือตารางแท็ก</translation>
    </message>
    <message>
        <source>%1 is a number where a time belongs, and was taken as ticks.</source>
        <translation>%1 เป็นตัวเลขในตำแหน่งที่ต้องเป็นเวลา จึงถือเป็นจำนวนคาบสแกน</translation>
    </message>
    <message>
        <source>This export is too large for Rungbench to import again. Keep the project.</source>
        <translation>ไฟล์ที่ส่งออกนี้ใหญ่เกินกว่าที่ Rungbench จะนำเข้ากลับได้ ให้เก็บโปรเจกต์ไว้</translation>
    </message>
    <message>
        <source>Alarm %1</source>
        <translation>การแจ้งเตือน %1</translation>
    </message>
    <message>
        <source>There are two columns called %1. Delete one.</source>
        <translation>มีคอลัมน์ชื่อ %1 สองคอลัมน์ ลบออกหนึ่งคอลัมน์</translation>
    </message>
    <message>
        <source>The table has no header. It needs a row with these names: %1</source>
        <translation>ตารางไม่มีหัวตาราง ต้องมีแถวที่มีชื่อเหล่านี้: %1</translation>
    </message>
    <message>
        <source>This row has more cells than the header. A number may have been split at a comma.</source>
        <translation>แถวนี้มีเซลล์มากกว่าหัวตาราง อาจมีตัวเลขถูกแยกตรงเครื่องหมายจุลภาค</translation>
    </message>
    <message>
        <source>Word %1 is given twice, with different values. Delete one of the rows.</source>
        <translation>เวิร์ด %1 ถูกระบุสองครั้งด้วยค่าต่างกัน ลบออกหนึ่งแถว</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>ตารางไม่มีแถวใต้หัวตาราง</translation>
    </message>
    <message>
        <source>Each row needs its recipe&apos;s name, and the rows of one recipe the same link and station.</source>
        <translation>ทุกแถวต้องมีชื่อสูตร และแถวของสูตรเดียวกันต้องใช้ลิงก์และสถานีเดียวกัน</translation>
    </message>
    <message>
        <source>%1, object %2 (%3)</source>
        <translation>%1 พาร์ท %2 (%3)</translation>
    </message>
    <message>
        <source>There is already a %1. Choose another number.</source>
        <translation>มี %1 อยู่แล้ว เลือกหมายเลขอื่น</translation>
    </message>
    <message>
        <source>The alarm history could not be read, and is kept as %1. %2</source>
        <translation>อ่านประวัติการแจ้งเตือนไม่ได้ จึงเก็บไว้เป็น %1 %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>ข้อความ</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>เส้น</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>สี่เหลี่ยม</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>วงรี</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>รูปหลายเหลี่ยม</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>รูปภาพ</translation>
    </message>
    <message>
        <source>Bit switch</source>
        <translation>สวิตช์บิต</translation>
    </message>
    <message>
        <source>Word switch</source>
        <translation>สวิตช์เวิร์ด</translation>
    </message>
    <message>
        <source>Screen switch</source>
        <translation>สวิตช์เปลี่ยนหน้าจอ</translation>
    </message>
    <message>
        <source>Language switch</source>
        <translation>สวิตช์เปลี่ยนภาษา</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>หลอดไฟ</translation>
    </message>
    <message>
        <source>Multi-state lamp</source>
        <translation>หลอดไฟหลายสถานะ</translation>
    </message>
    <message>
        <source>Numeric display</source>
        <translation>ช่องแสดงตัวเลข</translation>
    </message>
    <message>
        <source>Numeric entry</source>
        <translation>ช่องป้อนตัวเลข</translation>
    </message>
    <message>
        <source>Text display</source>
        <translation>ช่องแสดงข้อความ</translation>
    </message>
    <message>
        <source>Message by value</source>
        <translation>ข้อความตามค่า</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>กราฟแท่ง</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>ถัง</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>มิเตอร์</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>กราฟแนวโน้ม</translation>
    </message>
    <message>
        <source>Alarm list</source>
        <translation>รายการแจ้งเตือน</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>นาฬิกา</translation>
    </message>
    <message>
        <source>The panel is not running.</source>
        <translation>แผงควบคุมไม่ได้ทำงานอยู่</translation>
    </message>
    <message>
        <source>The project has no text at &quot;%1&quot;. Export the texts again, as the screens have changed.</source>
        <translation>โปรเจกต์ไม่มีข้อความที่ &quot;%1&quot; ส่งออกข้อความอีกครั้ง เพราะหน้าจอเปลี่ยนไปแล้ว</translation>
    </message>
    <message>
        <source>This entry is not enabled now.</source>
        <translation>ขณะนี้ช่องป้อนค่านี้ไม่ได้เปิดใช้</translation>
    </message>
    <message>
        <source>Enter a value from %1 to %2.</source>
        <translation>ป้อนค่าตั้งแต่ %1 ถึง %2</translation>
    </message>
    <message>
        <source>This link or station is gone. Choose another source.</source>
        <translation>ไม่มีลิงก์หรือสถานีนี้แล้ว เลือกแหล่งข้อมูลอื่น</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour. Use the form #2f6fb0, or leave it empty.</source>
        <translation>&quot;%1&quot; ไม่ใช่สี ใช้รูปแบบ #2f6fb0 หรือเว้นว่าง</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Use a form such as 12.5.</source>
        <translation>&quot;%1&quot; ไม่ใช่ตัวเลข ใช้รูปแบบเช่น 12.5</translation>
    </message>
    <message>
        <source>Give 2 to 200 corners in thousandths of the width and height, as in 0,1000 500,0 1000,1000.</source>
        <translation>ระบุจุดมุม 2 ถึง 200 จุด ในหน่วยหนึ่งในพันของความกว้างและความสูง เช่น 0,1000 500,0 1000,1000</translation>
    </message>
    <message>
        <source>Window %1</source>
        <translation>หน้าต่าง %1</translation>
    </message>
    <message>
        <source>Screen %1</source>
        <translation>หน้าจอ %1</translation>
    </message>
    <message>
        <source>On while pressed</source>
        <translation>ON ขณะกด</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>สั่ง ON</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>สั่ง OFF</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>สลับค่า</translation>
    </message>
    <message>
        <source>Go to a screen</source>
        <translation>ไปที่หน้าจอ</translation>
    </message>
    <message>
        <source>Open a window</source>
        <translation>เปิดหน้าต่าง</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>ปิดหน้าต่าง</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>กึ่งกลาง</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>ซ้าย</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>ขวา</translation>
    </message>
    <message>
        <source>The start screen, %1, does not exist. Add it, or choose another.</source>
        <translation>ไม่มีหน้าจอเริ่มต้นหมายเลข %1 เพิ่มหน้าจอนั้น หรือเลือกหน้าจออื่น</translation>
    </message>
    <message>
        <source>A host can choose only screens %1 to %2 of this display. Change the number.</source>
        <translation>โฮสต์เลือกได้เฉพาะหน้าจอ %1 ถึง %2 ของจอแสดงผลนี้ ให้เปลี่ยนหมายเลข</translation>
    </message>
    <message>
        <source>This switch leads to %1, which does not exist. Add it, or choose another.</source>
        <translation>สวิตช์นี้พาไปยัง %1 ซึ่งไม่มีอยู่ ให้เพิ่มเข้ามา หรือเลือกปลายทางอื่น</translation>
    </message>
    <message>
        <source>The minimum is not below the maximum. Correct one of them.</source>
        <translation>ค่าต่ำสุดไม่น้อยกว่าค่าสูงสุด แก้ไขค่าใดค่าหนึ่ง</translation>
    </message>
    <message>
        <source>This format does not suit this object. Only a text display shows text.</source>
        <translation>รูปแบบนี้ใช้กับพาร์ทนี้ไม่ได้ มีเพียงช่องแสดงข้อความที่แสดงข้อความได้</translation>
    </message>
    <message>
        <source>This object reaches past the edge of the screen. Move it.</source>
        <translation>พาร์ทนี้เลยขอบหน้าจอ ให้ย้ายเข้ามา</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; (%2) does not fit. Shorten it, or make the object larger.</source>
        <translation>ข้อความ &quot;%1&quot; (%2) ยาวเกินพื้นที่ ตัดให้สั้นลง หรือขยายพาร์ท</translation>
    </message>
    <message>
        <source>This is not bound to anything. Give it a tag or an address.</source>
        <translation>รายการนี้ยังไม่ได้ผูกกับสิ่งใด ระบุแท็กหรือแอดเดรส</translation>
    </message>
    <message>
        <source>%1 is a constant, which has no place in memory. Use a tag or an address.</source>
        <translation>%1 เป็นค่าคงที่ จึงไม่มีตำแหน่งในหน่วยความจำ ใช้แท็กหรือแอดเดรส</translation>
    </message>
    <message>
        <source>This format takes %1 D words in a row, which %2 does not have.</source>
        <translation>รูปแบบนี้ใช้เวิร์ด D ติดกัน %1 เวิร์ด แต่ที่ %2 มีไม่ครบ</translation>
    </message>
    <message>
        <source>The ladder has nothing for the display&apos;s word %1. Add it to the exchange table.</source>
        <translation>แลดเดอร์ไม่มีสิ่งใดตรงกับเวิร์ด %1 ของจอแสดงผล เพิ่มเวิร์ดนี้ในตารางแลกเปลี่ยน</translation>
    </message>
    <message>
        <source>%1 is a word, and a bit is needed here.</source>
        <translation>%1 เป็นเวิร์ด แต่ตรงนี้ต้องใช้บิต</translation>
    </message>
    <message>
        <source>%1 is a bit, and a word is needed here.</source>
        <translation>%1 เป็นบิต แต่ตรงนี้ต้องใช้เวิร์ด</translation>
    </message>
    <message>
        <source>%1 is kept by the controller itself, and cannot be written.</source>
        <translation>ตัวควบคุมเป็นผู้กำหนดค่า %1 เอง จึงเขียนไม่ได้</translation>
    </message>
    <message>
        <source>The character &quot;%1&quot; does not exist in this format (%2).</source>
        <translation>ไม่มีอักขระ &quot;%1&quot; ในรูปแบบนี้ (%2)</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, and there is room for %2. Shorten it.</source>
        <translation>ข้อความใช้ %1 ไบต์ แต่มีที่เพียง %2 ไบต์ ตัดให้สั้นลง</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for a bit. Use 0 or 1.</source>
        <translation>&quot;%1&quot; ไม่ใช่ค่าของบิต ใช้ 0 หรือ 1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value in hex. Use 0 to %2.</source>
        <translation>&quot;%1&quot; ไม่ใช่ค่าฐานสิบหก ใช้ 0 ถึง %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit this format. Use %2 to %3, in steps of %4.</source>
        <translation>&quot;%1&quot; ใช้กับรูปแบบนี้ไม่ได้ ใช้ %2 ถึง %3 โดยเพิ่มทีละ %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that a float can hold. Use a form such as 12.5 or 1e-3.</source>
        <translation>&quot;%1&quot; ไม่ใช่ตัวเลขที่เก็บแบบทศนิยมลอยตัวได้ ใช้รูปแบบเช่น 12.5 หรือ 1e-3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale. Use a number above zero with up to six digits, such as 0.1.</source>
        <translation>&quot;%1&quot; ไม่ใช่สเกล ใช้ตัวเลขที่มากกว่าศูนย์และไม่เกินหกหลัก เช่น 0.1</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>ฐานสิบ</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>มีเครื่องหมาย</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>ไม่มีเครื่องหมาย</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>ฐานสิบหก</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>ฐานสอง</translation>
    </message>
    <message>
        <source>Signed, 32 bits</source>
        <translation>มีเครื่องหมาย 32 บิต</translation>
    </message>
    <message>
        <source>Unsigned, 32 bits</source>
        <translation>ไม่มีเครื่องหมาย 32 บิต</translation>
    </message>
    <message>
        <source>Hex, 32 bits</source>
        <translation>ฐานสิบหก 32 บิต</translation>
    </message>
    <message>
        <source>BCD, 32 bits</source>
        <translation>BCD 32 บิต</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>ทศนิยมลอยตัว</translation>
    </message>
    <message>
        <source>Text, ASCII</source>
        <translation>ข้อความ ASCII</translation>
    </message>
    <message>
        <source>Text, JIS X 0201</source>
        <translation>ข้อความ JIS X 0201</translation>
    </message>
    <message>
        <source>Text, Shift_JIS</source>
        <translation>ข้อความ Shift_JIS</translation>
    </message>
    <message>
        <source>Text, TIS-620</source>
        <translation>ข้อความ TIS-620</translation>
    </message>
    <message>
        <source>As the device does</source>
        <translation>ตามอุปกรณ์</translation>
    </message>
    <message>
        <source>This is not an open link. Use a handle from rb_link_open, before it is closed.</source>
        <translation>นี่ไม่ใช่ลิงก์ที่เปิดอยู่ ให้ใช้แฮนเดิลจาก rb_link_open ที่ยังไม่ถูกปิด</translation>
    </message>
    <message>
        <source>No interrupt came within %1 ms.</source>
        <translation>ไม่มีอินเทอร์รัปต์ภายใน %1 ms</translation>
    </message>
    <message>
        <source>The project %1 cannot be opened. %2</source>
        <translation>เปิดโปรเจกต์ %1 ไม่ได้ %2</translation>
    </message>
    <message>
        <source>This link is 1:1. Pass RB_LINK_DEFAULT as the station, or open it with --station.</source>
        <translation>ลิงก์นี้เป็นแบบ 1:1 ให้ส่ง RB_LINK_DEFAULT เป็นสถานี หรือเปิดลิงก์ด้วย --station</translation>
    </message>
    <message>
        <source>This link has several stations. Pass the number of one.</source>
        <translation>ลิงก์นี้มีหลายสถานี ให้ระบุหมายเลขของสถานีเดียว</translation>
    </message>
    <message>
        <source>The argument &quot;%1&quot; must not be null.</source>
        <translation>อาร์กิวเมนต์ &quot;%1&quot; ต้องไม่เป็น null</translation>
    </message>
    <message>
        <source>No interrupts come on a link with these settings. Read a word instead.</source>
        <translation>ลิงก์ที่ตั้งค่าแบบนี้ไม่มีอินเทอร์รัปต์ ให้อ่านค่าจากเวิร์ดแทน</translation>
    </message>
    <message>
        <source>The computer is out of memory or threads. Close some links or programs.</source>
        <translation>หน่วยความจำหรือเธรดของคอมพิวเตอร์ไม่พอ ให้ปิดลิงก์หรือโปรแกรมบางส่วน</translation>
    </message>
    <message>
        <source>Change alarms</source>
        <translation>เปลี่ยนการแจ้งเตือน</translation>
    </message>
    <message>
        <source>While this bit is on</source>
        <translation>ขณะบิตนี้ ON</translation>
    </message>
    <message>
        <source>New alarm…</source>
        <translation>การแจ้งเตือนใหม่…</translation>
    </message>
    <message>
        <source>The image cannot be read (%1). Use a PNG, JPEG or BMP file.</source>
        <translation>อ่านรูปภาพไม่ได้ (%1) ใช้ไฟล์ PNG, JPEG หรือ BMP</translation>
    </message>
    <message>
        <source>This is not a recording, or it is damaged (%1).</source>
        <translation>ไฟล์นี้ไม่ใช่ไฟล์บันทึกค่า หรือไฟล์เสียหาย (%1)</translation>
    </message>
    <message>
        <source>The recording has stopped, as its file cannot be written (%1). Check the folder and the free space.</source>
        <translation>การบันทึกค่าหยุดแล้ว เพราะเขียนไฟล์ไม่ได้ (%1) ตรวจสอบโฟลเดอร์และพื้นที่ว่าง</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>ค่าที่บันทึกไว้</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>ไม่ได้บันทึกไว้</translation>
    </message>
    <message>
        <source>A recording is being shown. Close it first.</source>
        <translation>กำลังแสดงบันทึกค่าอยู่ ปิดบันทึกค่าก่อน</translation>
    </message>
    <message>
        <source>The board gives no current values.</source>
        <translation>บอร์ดไม่ได้ส่งค่าปัจจุบันมา</translation>
    </message>
    <message>
        <source>Every word was sent, but these do not read back: %1. The ladder may write them too.</source>
        <translation>ส่งครบทุกเวิร์ดแล้ว แต่เวิร์ดเหล่านี้อ่านกลับได้ค่าไม่ตรง: %1 แลดเดอร์อาจเขียนเวิร์ดเหล่านี้ด้วย</translation>
    </message>
    <message>
        <source>Code %1h</source>
        <translation>รหัส %1h</translation>
    </message>
    <message>
        <source>The link was opened.</source>
        <translation>เปิดลิงก์แล้ว</translation>
    </message>
    <message>
        <source>The link was closed.</source>
        <translation>ปิดลิงก์แล้ว</translation>
    </message>
    <message>
        <source>The link is back.</source>
        <translation>ลิงก์กลับมาใช้ได้แล้ว</translation>
    </message>
    <message>
        <source>Waiting for a host at %1.</source>
        <translation>กำลังรอโฮสต์ที่ %1</translation>
    </message>
    <message>
        <source>Write %1 = %2</source>
        <translation>เขียน %1 = %2</translation>
    </message>
    <message>
        <source>Write from %1 on. Words: %2</source>
        <translation>เขียนตั้งแต่ %1 จำนวนเวิร์ด: %2</translation>
    </message>
    <message>
        <source>not read, as reading clears it</source>
        <translation>ไม่ได้อ่าน เพราะการอ่านจะล้างค่า</translation>
    </message>
    <message>
        <source>The recording has stopped, as another project was opened.</source>
        <translation>การบันทึกค่าหยุดแล้ว เพราะมีการเปิดโปรเจกต์อื่น</translation>
    </message>
    <message>
        <source>The recording has stopped, as the settings of its link were changed.</source>
        <translation>การบันทึกค่าหยุดแล้ว เพราะการตั้งค่าของลิงก์เปลี่ยนไป</translation>
    </message>
    <message>
        <source>The ladder: simulator or board</source>
        <translation>แลดเดอร์: ตัวจำลองหรือบอร์ด</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>ลิงก์ %1</translation>
    </message>
    <message>
        <source>Link %1, station %2</source>
        <translation>ลิงก์ %1 สถานี %2</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>ปี</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>เดือน</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>วัน</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>ชั่วโมง</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>นาที</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>วินาที</translation>
    </message>
    <message>
        <source>Day of the week</source>
        <translation>วันในสัปดาห์</translation>
    </message>
    <message>
        <source>A character arrived damaged. Check the line&apos;s settings and the cable.</source>
        <translation>อักขระที่รับมาเสียหาย ตรวจสอบการตั้งค่าการสื่อสารและสาย</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>กำลังพิมพ์</translation>
    </message>
    <message>
        <source>On while the display prints.</source>
        <translation>ON ขณะจอแสดงผลกำลังพิมพ์</translation>
    </message>
    <message>
        <source>Data entered</source>
        <translation>ป้อนข้อมูลแล้ว</translation>
    </message>
    <message>
        <source>Changes each time that a value is entered.</source>
        <translation>กลับสถานะทุกครั้งที่ป้อนค่า</translation>
    </message>
    <message>
        <source>Entry error</source>
        <translation>ป้อนค่าผิด</translation>
    </message>
    <message>
        <source>The last entry was outside its limits.</source>
        <translation>ค่าที่ป้อนล่าสุดอยู่นอกช่วงที่กำหนด</translation>
    </message>
    <message>
        <source>Display off</source>
        <translation>ปิดการแสดงผล</translation>
    </message>
    <message>
        <source>On while the screen is blank.</source>
        <translation>ON ขณะหน้าจอดับ</translation>
    </message>
    <message>
        <source>Backlight burnt out</source>
        <translation>แบ็คไลต์ขาด</translation>
    </message>
    <message>
        <source>The backlight has failed. Replace it.</source>
        <translation>แบ็คไลต์เสีย ให้เปลี่ยนใหม่</translation>
    </message>
    <message>
        <source>Screen memory error</source>
        <translation>หน่วยความจำหน้าจอผิดพลาด</translation>
    </message>
    <message>
        <source>The screen data is damaged. Send it again with the vendor&apos;s software.</source>
        <translation>ข้อมูลหน้าจอเสียหาย ส่งอีกครั้งด้วยซอฟต์แวร์ของผู้ผลิต</translation>
    </message>
    <message>
        <source>Framing error</source>
        <translation>เฟรมผิดพลาด</translation>
    </message>
    <message>
        <source>Parity error</source>
        <translation>พาริตีผิดพลาด</translation>
    </message>
    <message>
        <source>Overrun error</source>
        <translation>เกิดโอเวอร์รัน</translation>
    </message>
    <message>
        <source>Characters came faster than the display took them. Use flow control or a lower speed.</source>
        <translation>อักขระเข้ามาเร็วกว่าที่จอแสดงผลรับทัน ใช้การควบคุมการไหลหรือลดความเร็ว</translation>
    </message>
    <message>
        <source>Battery low</source>
        <translation>แบตเตอรี่อ่อน</translation>
    </message>
    <message>
        <source>The clock and the backup memory may be lost at a power cut.</source>
        <translation>นาฬิกาและหน่วยความจำสำรองข้อมูลอาจสูญหายเมื่อไฟดับ</translation>
    </message>
    <message>
        <source>The display&apos;s clock, in BCD.</source>
        <translation>นาฬิกาของจอแสดงผล เป็น BCD</translation>
    </message>
    <message>
        <source>Interrupt on release</source>
        <translation>อินเทอร์รัปต์เมื่อปล่อยนิ้ว</translation>
    </message>
    <message>
        <source>A switch that writes here sends the low byte to the host.</source>
        <translation>สวิตช์ที่เขียนลงเวิร์ดนี้จะส่งไบต์ล่างไปยังโฮสต์</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>ปิดแบ็คไลต์</translation>
    </message>
    <message>
        <source>The host sets this to turn the backlight off.</source>
        <translation>โฮสต์เซตบิตนี้เพื่อปิดแบ็คไลต์</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>ออด</translation>
    </message>
    <message>
        <source>The buzzer sounds while this is on.</source>
        <translation>ออดจะดังขณะบิตนี้ ON</translation>
    </message>
    <message>
        <source>Start printing</source>
        <translation>เริ่มพิมพ์</translation>
    </message>
    <message>
        <source>The host sets this, and clears it again.</source>
        <translation>โฮสต์เป็นผู้เซตบิตนี้ และล้างเองภายหลัง</translation>
    </message>
    <message>
        <source>Buzzer inhibited</source>
        <translation>ระงับออด</translation>
    </message>
    <message>
        <source>Keeps the buzzer silent.</source>
        <translation>ทำให้ออดไม่ส่งเสียง</translation>
    </message>
    <message>
        <source>AUX inhibited</source>
        <translation>ระงับ AUX</translation>
    </message>
    <message>
        <source>Keeps the auxiliary output off.</source>
        <translation>ทำให้เอาต์พุตเสริม OFF อยู่เสมอ</translation>
    </message>
    <message>
        <source>Interrupt on waking</source>
        <translation>อินเทอร์รัปต์เมื่อปลุกจอ</translation>
    </message>
    <message>
        <source>A touch that wakes the display sends FFh.</source>
        <translation>การแตะที่ปลุกจอแสดงผลจะส่ง FFh</translation>
    </message>
    <message>
        <source>Cancel printing</source>
        <translation>ยกเลิกการพิมพ์</translation>
    </message>
    <message>
        <source>Display on or off</source>
        <translation>เปิดหรือปิดการแสดงผล</translation>
    </message>
    <message>
        <source>FFFFh blanks the screen, and 0 shows it.</source>
        <translation>FFFFh ทำให้หน้าจอดับ และ 0 ทำให้หน้าจอแสดง</translation>
    </message>
    <message>
        <source>Interrupt on touch</source>
        <translation>อินเทอร์รัปต์เมื่อแตะ</translation>
    </message>
    <message>
        <source>Screen number</source>
        <translation>หมายเลขหน้าจอ</translation>
    </message>
    <message>
        <source>Writing it changes the screen.</source>
        <translation>การเขียนเวิร์ดนี้จะเปลี่ยนหน้าจอ</translation>
    </message>
    <message>
        <source>Window shown</source>
        <translation>แสดงหน้าต่าง</translation>
    </message>
    <message>
        <source>The window is shown while this is on.</source>
        <translation>หน้าต่างจะแสดงขณะบิตนี้ ON</translation>
    </message>
    <message>
        <source>Window order</source>
        <translation>ลำดับหน้าต่าง</translation>
    </message>
    <message>
        <source>Whether a touch changes the order of windows.</source>
        <translation>กำหนดว่าการแตะจะเปลี่ยนลำดับการซ้อนทับของหน้าต่างหรือไม่</translation>
    </message>
    <message>
        <source>Window number</source>
        <translation>หมายเลขหน้าต่าง</translation>
    </message>
    <message>
        <source>Which window is shown, from 1 to 2000.</source>
        <translation>หน้าต่างที่จะแสดง ตั้งแต่ 1 ถึง 2000</translation>
    </message>
    <message>
        <source>Window X</source>
        <translation>หน้าต่าง X</translation>
    </message>
    <message>
        <source>The position of the window, in pixels.</source>
        <translation>ตำแหน่งของหน้าต่าง หน่วยเป็นพิกเซล</translation>
    </message>
    <message>
        <source>Window Y</source>
        <translation>หน้าต่าง Y</translation>
    </message>
    <message>
        <source>A script on the display failed. Correct it with the vendor&apos;s software.</source>
        <translation>สคริปต์ในจอแสดงผลทำงานผิดพลาด แก้ไขด้วยซอฟต์แวร์ของผู้ผลิต</translation>
    </message>
    <message>
        <source>Screen changing</source>
        <translation>กำลังเปลี่ยนหน้าจอ</translation>
    </message>
    <message>
        <source>On from a screen change until the new screen is drawn.</source>
        <translation>ON ตั้งแต่เปลี่ยนหน้าจอจนวาดหน้าจอใหม่เสร็จ</translation>
    </message>
    <message>
        <source>First screen shown</source>
        <translation>แสดงหน้าจอแรกแล้ว</translation>
    </message>
    <message>
        <source>On once the display has started.</source>
        <translation>ON เมื่อจอแสดงผลเริ่มทำงานแล้ว</translation>
    </message>
    <message>
        <source>Always on</source>
        <translation>ON เสมอ</translation>
    </message>
    <message>
        <source>It never changes.</source>
        <translation>ค่านี้ไม่เปลี่ยนเลย</translation>
    </message>
    <message>
        <source>Always off</source>
        <translation>OFF เสมอ</translation>
    </message>
    <message>
        <source>Backup memory erased</source>
        <translation>หน่วยความจำสำรองข้อมูลถูกลบ</translation>
    </message>
    <message>
        <source>What the display had kept is lost. Check its battery.</source>
        <translation>ข้อมูลที่จอแสดงผลเก็บไว้สูญหายแล้ว ตรวจสอบแบตเตอรี่</translation>
    </message>
    <message>
        <source>BCD error</source>
        <translation>BCD ผิดพลาด</translation>
    </message>
    <message>
        <source>Division by zero</source>
        <translation>หารด้วยศูนย์</translation>
    </message>
    <message>
        <source>Filing data %1</source>
        <translation>ข้อมูล Filing %1</translation>
    </message>
    <message>
        <source>The state of a transfer of filing data.</source>
        <translation>สถานะการถ่ายโอนข้อมูล Filing</translation>
    </message>
    <message>
        <source>Script error %1</source>
        <translation>สคริปต์ผิดพลาด %1</translation>
    </message>
    <message>
        <source>Communication cycle</source>
        <translation>รอบการสื่อสาร</translation>
    </message>
    <message>
        <source>Changes with each cycle. The bit&apos;s position is inferred.</source>
        <translation>กลับสถานะทุกรอบ ตำแหน่งของบิตนี้ได้จากการอนุมาน</translation>
    </message>
    <message>
        <source>Screen not yet read</source>
        <translation>ยังไม่ได้อ่านค่าของหน้าจอ</translation>
    </message>
    <message>
        <source>On from a screen change until its values are read. The bit&apos;s position is inferred.</source>
        <translation>ON ตั้งแต่เปลี่ยนหน้าจอจนอ่านค่าของหน้าจอเสร็จ ตำแหน่งของบิตนี้ได้จากการอนุมาน</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>วินาที</translation>
    </message>
    <message>
        <source>Counts up once a second.</source>
        <translation>นับขึ้นวินาทีละครั้ง</translation>
    </message>
    <message>
        <source>Drawing time</source>
        <translation>เวลาวาดหน้าจอ</translation>
    </message>
    <message>
        <source>The milliseconds that drawing the screen takes.</source>
        <translation>เวลาที่ใช้วาดหน้าจอ หน่วยเป็นมิลลิวินาที</translation>
    </message>
    <message>
        <source>Display scans</source>
        <translation>จำนวนสแกนของจอแสดงผล</translation>
    </message>
    <message>
        <source>Counts up each time that the display has gone through its objects.</source>
        <translation>นับขึ้นทุกครั้งที่จอแสดงผลประมวลผลพาร์ทครบหนึ่งรอบ</translation>
    </message>
    <message>
        <source>Only if the display&apos;s project has the manual&apos;s script for it.</source>
        <translation>ใช้ได้เฉพาะเมื่อโปรเจกต์ของจอแสดงผลมีสคริปต์สำหรับงานนี้ตามคู่มือ</translation>
    </message>
    <message>
        <source>Take the date</source>
        <translation>รับค่าวันที่</translation>
    </message>
    <message>
        <source>Take the time</source>
        <translation>รับค่าเวลา</translation>
    </message>
    <message>
        <source>Commands from the host.</source>
        <translation>คำสั่งจากโฮสต์</translation>
    </message>
    <message>
        <source>Take the calendar</source>
        <translation>รับค่าปฏิทิน</translation>
    </message>
    <message>
        <source>The display sets its clock when this comes on.</source>
        <translation>จอแสดงผลจะตั้งนาฬิกาเมื่อบิตนี้เปลี่ยนเป็น ON</translation>
    </message>
    <message>
        <source>The host&apos;s commands for the state of the screen.</source>
        <translation>คำสั่งจากโฮสต์สำหรับสถานะของหน้าจอ</translation>
    </message>
    <message>
        <source>The display&apos;s confirmation of the host&apos;s commands.</source>
        <translation>การยืนยันของจอแสดงผลต่อคำสั่งจากโฮสต์</translation>
    </message>
    <message>
        <source>The state of the screen.</source>
        <translation>สถานะของหน้าจอ</translation>
    </message>
    <message>
        <source>The screen that is shown.</source>
        <translation>หน้าจอที่แสดงอยู่</translation>
    </message>
    <message>
        <source>The low byte is the number of the last switch.</source>
        <translation>ไบต์ล่างคือหมายเลขของสวิตช์ล่าสุด</translation>
    </message>
    <message>
        <source>SW%1 pressed</source>
        <translation>SW%1 ถูกกด</translation>
    </message>
    <message>
        <source>The state of that switch.</source>
        <translation>สถานะของสวิตช์นั้น</translation>
    </message>
    <message>
        <source>Tells of the last entry. Reading ENT0 clears its top bit.</source>
        <translation>ข้อมูลการป้อนค่าครั้งล่าสุด การอ่าน ENT0 จะล้างบิตบนสุดของเวิร์ดนั้น</translation>
    </message>
    <message>
        <source>The result of the last broadcast: 0100h for ACK, else a NAK&apos;s code.</source>
        <translation>ผลของการบรอดคาสต์ครั้งล่าสุด: 0100h คือ ACK ค่าอื่นคือรหัสของ NAK</translation>
    </message>
    <message>
        <source>The time for the display to take, in BCD.</source>
        <translation>เวลาที่จะตั้งให้จอแสดงผล เป็น BCD</translation>
    </message>
    <message>
        <source>On in the second half of each period.</source>
        <translation>ON ในครึ่งหลังของแต่ละคาบ</translation>
    </message>
    <message>
        <source>On in the first scan.</source>
        <translation>ON ในสแกนแรก</translation>
    </message>
    <message>
        <source>An overflow, a zero divisor or bad BCD. It stays on until RST.</source>
        <translation>ค่าล้น ตัวหารเป็นศูนย์ หรือ BCD ไม่ถูกต้อง จะ ON ค้างจนกว่าจะ RST</translation>
    </message>
    <message>
        <source>A scan took longer than the tick. It stays on until RST.</source>
        <translation>มีสแกนที่ใช้เวลานานกว่าคาบสแกน จะ ON ค้างจนกว่าจะ RST</translation>
    </message>
    <message>
        <source>On while the last exchange with the display succeeded.</source>
        <translation>ON เมื่อการแลกเปลี่ยนข้อมูลครั้งล่าสุดกับจอแสดงผลสำเร็จ</translation>
    </message>
    <message>
        <source>%1 overlaps an earlier line of the recipe. Delete one of them.</source>
        <translation>%1 ซ้อนทับกับบรรทัดก่อนหน้าในสูตร ลบออกหนึ่งบรรทัด</translation>
    </message>
    <message>
        <source>%1 Bits written: %2.</source>
        <translation>%1 บิตที่เขียนแล้ว: %2</translation>
    </message>
    <message>
        <source>On a GV, reading can destroy data. Give --range, or a --project that says where its areas are.</source>
        <translation>การอ่าน GV อาจทำให้ข้อมูลสูญหาย ระบุ --range หรือ --project ที่บอกตำแหน่งพื้นที่ต่าง ๆ ของ GV</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range. Give the first and the last word, as in 100-199.</source>
        <translation>&quot;%1&quot; ไม่ใช่ช่วง ระบุเวิร์ดแรกและเวิร์ดสุดท้าย เช่น 100-199</translation>
    </message>
    <message>
        <source>Words left out because reading clears them: %1</source>
        <translation>เวิร์ดที่ข้ามไปเพราะการอ่านจะล้างค่า: %1</translation>
    </message>
    <message>
        <source>These words belong to the display, and are left alone: %1</source>
        <translation>เวิร์ดเหล่านี้เป็นของจอแสดงผล จึงคงไว้ตามเดิม: %1</translation>
    </message>
    <message>
        <source>Saves a display&apos;s memory as a CSV table.</source>
        <translation>บันทึกหน่วยความจำของจอแสดงผลเป็นตาราง CSV</translation>
    </message>
    <message>
        <source>The first and the last word; usually all</source>
        <translation>เวิร์ดแรกและเวิร์ดสุดท้าย ปกติคือทั้งหมด</translation>
    </message>
    <message>
        <source>Writes a backup to a display, and reads it back.</source>
        <translation>เขียนข้อมูลสำรองลงจอแสดงผล แล้วอ่านกลับ</translation>
    </message>
    <message>
        <source>Also write the system area, which changes the screen and the clock</source>
        <translation>เขียนพื้นที่ระบบด้วย ซึ่งจะเปลี่ยนหน้าจอและนาฬิกา</translation>
    </message>
    <message>
        <source>Sedimentation tank</source>
        <translation>ถังตกตะกอน</translation>
    </message>
    <message>
        <source>Screens, alarms, a trend and a ladder that answers a GP&apos;s switches</source>
        <translation>หน้าจอ การแจ้งเตือน กราฟแนวโน้ม และแลดเดอร์ที่ตอบสนองสวิตช์ของ GP</translation>
    </message>
    <message>
        <source>Oven on a GV</source>
        <translation>เตาอบกับ GV</translation>
    </message>
    <message>
        <source>A temperature loop with a keypad and recipes</source>
        <translation>ลูปควบคุมอุณหภูมิพร้อมแป้นกดและสูตร</translation>
    </message>
    <message>
        <source>Motor with seal-in</source>
        <translation>มอเตอร์พร้อมวงจรคงสภาวะ</translation>
    </message>
    <message>
        <source>The smallest ladder, for a first edit</source>
        <translation>แลดเดอร์ที่เล็กที่สุด สำหรับลองแก้ไขครั้งแรก</translation>
    </message>
    <message>
        <source>Traffic light with tests</source>
        <translation>ไฟจราจรพร้อมการทดสอบ</translation>
    </message>
    <message>
        <source>Timers, and ladder tests that check them</source>
        <translation>ไทม์เมอร์ และการทดสอบแลดเดอร์ที่ใช้ตรวจไทม์เมอร์</translation>
    </message>
    <message>
        <source>This is a backup of a display&apos;s memory. Use Display &gt; Restore the memory.</source>
        <translation>ไฟล์นี้เป็นข้อมูลสำรองของหน่วยความจำจอแสดงผล ใช้ จอแสดงผล &gt; คืนค่าหน่วยความจำ</translation>
    </message>
    <message>
        <source>Run the project&apos;s screens alone, on the whole screen</source>
        <translation>รันเฉพาะหน้าจอของโปรเจกต์แบบเต็มจอ</translation>
    </message>
    <message>
        <source>With --panel, let a viewer&apos;s switches write to a real device</source>
        <translation>เมื่อใช้กับ --panel อนุญาตให้สวิตช์ของตัวดูค่าเขียนลงอุปกรณ์จริง</translation>
    </message>
    <message>
        <source>The link is connected as a host. Disconnect it, so that the panel can listen there.</source>
        <translation>ลิงก์นี้เชื่อมต่อเป็นโฮสต์อยู่ ตัดการเชื่อมต่อเพื่อให้แผงควบคุมรอรับข้อมูลที่ลิงก์นี้ได้</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept aside, so save often. %1</source>
        <translation>เก็บสำเนางานที่ยังไม่ได้บันทึกไม่ได้ จึงควรบันทึกบ่อย ๆ %1</translation>
    </message>
    <message>
        <source>This format takes %1 words from %2 on, and the exchange table does not have them all in a row.</source>
        <translation>รูปแบบนี้ใช้ %1 เวิร์ดตั้งแต่ %2 แต่ตารางแลกเปลี่ยนไม่มีเวิร์ดเหล่านั้นเรียงติดกันครบ</translation>
    </message>
    <message>
        <source>The recording has stopped, so as not to mix the simulator&apos;s values with the board&apos;s.</source>
        <translation>หยุดการบันทึกแล้ว เพื่อไม่ให้ค่าของตัวจำลองปนกับค่าของบอร์ด</translation>
    </message>
    <message>
        <source>Nothing says where this GV&apos;s areas are, so every word of the table is written and read back.</source>
        <translation>ไม่ได้ระบุตำแหน่งพื้นที่ของ GV นี้ จึงจะเขียนและอ่านกลับทุกเวิร์ดในตาราง</translation>
    </message>
    <message>
        <source>Normal mode reads the same way but writes differently. Check the display&apos;s mode before you write.</source>
        <translation>โหมดปกติอ่านด้วยรูปแบบเดียวกันแต่เขียนต่างกัน ให้ตรวจโหมดของจอแสดงผลก่อนเขียน</translation>
    </message>
    <message>
        <source>Two outputs have the same name. Give each its own.</source>
        <translation>ไฟล์ผลลัพธ์สองไฟล์มีชื่อเดียวกัน ให้ตั้งชื่อแยกกัน</translation>
    </message>
    <message>
        <source>These words are in the reserved area, and are left alone unless you ask for it: %1</source>
        <translation>เวิร์ดเหล่านี้อยู่ในพื้นที่สงวน จึงคงไว้ตามเดิม เว้นแต่คุณสั่งให้เขียน: %1</translation>
    </message>
    <message>
        <source>Its value is not current. Try again in a moment.</source>
        <translation>ค่านี้ไม่เป็นปัจจุบัน รอสักครู่แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>%1 may still be on. The panel keeps trying to turn it off. %2</source>
        <translation>%1 อาจยังเปิดอยู่ แผงควบคุมจะพยายามปิดต่อไป %2</translation>
    </message>
    <message>
        <source>No reply from %1, so the connection is being made anew. Check the display and the cable.</source>
        <translation>ไม่มีการตอบกลับจาก %1 จึงกำลังเชื่อมต่อใหม่ ตรวจสอบจอแสดงผลและสาย</translation>
    </message>
    <message>
        <source>The driver of %1 cannot switch the direction with RTS at this level. Use an adapter that switches by itself, and set the direction to automatic.</source>
        <translation>ไดรเวอร์ของ %1 สลับทิศทางด้วย RTS ที่ระดับนี้ไม่ได้ ใช้อะแดปเตอร์ที่สลับทิศทางเอง และตั้งการสลับทิศทางเป็นอัตโนมัติ</translation>
    </message>
    <message>
        <source>The frame could not leave this computer in time, and was dropped. Check the flow control, the CTS wire and the adapter.</source>
        <translation>ส่งเฟรมออกจากคอมพิวเตอร์นี้ไม่ทันเวลา จึงทิ้งเฟรมนั้น ตรวจสอบการควบคุมการไหล สาย CTS และอะแดปเตอร์</translation>
    </message>
    <message>
        <source>A character came with a parity or framing error. Check the speed, the parity and the cable.</source>
        <translation>ได้รับอักขระที่มีข้อผิดพลาดพาริตีหรือเฟรมมิง ตรวจสอบความเร็ว พาริตี และสาย</translation>
    </message>
    <message>
        <source>The display refused this write, or the one before it. Turn ACK on to tell them apart.</source>
        <translation>จอแสดงผลปฏิเสธการเขียนครั้งนี้หรือครั้งก่อนหน้า เปิด ACK เพื่อให้แยกได้ว่าเป็นครั้งใด</translation>
    </message>
    <message>
        <source>A reply came that was not asked for. Check that no other host uses this display.</source>
        <translation>ได้รับการตอบกลับที่ไม่ได้ร้องขอ ตรวจสอบว่าไม่มีโฮสต์อื่นใช้จอแสดงผลนี้</translation>
    </message>
    <message>
        <source>These were written but not read back, as reading clears them: %1</source>
        <translation>เขียนรายการเหล่านี้แล้วแต่ไม่ได้อ่านกลับ เพราะการอ่านจะล้างค่า: %1</translation>
    </message>
    <message>
        <source>Another write to this display failed while this one waited, so it was not sent.</source>
        <translation>การเขียนอื่นไปยังจอแสดงผลนี้ล้มเหลวขณะที่รายการนี้รออยู่ จึงไม่ได้ส่งรายการนี้</translation>
    </message>
    <message>
        <source>The line was not free within %1 ms, and a write is never sent late. Try again.</source>
        <translation>สายไม่ว่างภายใน %1 ms และจะไม่ส่งการเขียนที่ล่าช้า โปรดลองอีกครั้ง</translation>
    </message>
    <message>
        <source>What turns an RS-485 transmitter on; usually the adapter itself</source>
        <translation>สิ่งที่เปิดตัวส่ง RS-485 โดยปกติอะแดปเตอร์ทำเอง</translation>
    </message>
    <message>
        <source>For UDP: the port to send from; usually any</source>
        <translation>สำหรับ UDP: พอร์ตที่ใช้ส่ง โดยปกติเป็นพอร์ตใดก็ได้</translation>
    </message>
    <message>
        <source>The most words in one request, for an older display</source>
        <translation>จำนวนเวิร์ดสูงสุดในหนึ่งคำขอ สำหรับจอแสดงผลรุ่นเก่า</translation>
    </message>
    <message>
        <source>The link was lost, so another device may be there now. Check it, then turn on &quot;Allow writes&quot; again.</source>
        <translation>ลิงก์ขาดไป ตอนนี้จึงอาจเป็นอุปกรณ์อื่น ตรวจสอบก่อน แล้วเปิด &quot;อนุญาตให้เขียน&quot; อีกครั้ง</translation>
    </message>
    <message>
        <source>This link was opened before fork(), and works only in the parent. Open links after forking.</source>
        <translation>ลิงก์นี้เปิดไว้ก่อน fork() จึงใช้ได้เฉพาะในโพรเซสแม่ ให้เปิดลิงก์หลังจาก fork</translation>
    </message>
    <message>
        <source>The end of the recording is missing, as another program kept its file locked.</source>
        <translation>ส่วนท้ายของบันทึกค่าหายไป เพราะโปรแกรมอื่นล็อกไฟล์ไว้ตลอด</translation>
    </message>
    <message>
        <source>It still reads as on. The ladder may write it too.</source>
        <translation>ยังอ่านได้ว่าเปิดอยู่ แลดเดอร์อาจเขียนค่านี้ด้วย</translation>
    </message>
    <message>
        <source>writing…</source>
        <translation>กำลังเขียน…</translation>
    </message>
    <message>
        <source>The values could not all be read back, so they are not verified. %1</source>
        <translation>อ่านค่ากลับได้ไม่ครบ จึงยังไม่ได้ยืนยัน %1</translation>
    </message>
    <message>
        <source>These do not read back as wanted: %1. The device may have restarted, or something else writes them. Compare again.</source>
        <translation>รายการเหล่านี้อ่านกลับได้ไม่ตรงกับค่าที่ต้องการ: %1 อุปกรณ์อาจเริ่มทำงานใหม่ หรือมีสิ่งอื่นเขียนค่าเหล่านี้ โปรดเปรียบเทียบอีกครั้ง</translation>
    </message>
    <message>
        <source>The link was interrupted, so this comparison no longer holds. Compare again.</source>
        <translation>ลิงก์ขาดช่วง ผลการเปรียบเทียบนี้จึงใช้ไม่ได้แล้ว โปรดเปรียบเทียบอีกครั้ง</translation>
    </message>
    <message>
        <source>%1 No bit was written.</source>
        <translation>%1 ไม่ได้เขียนบิตใด</translation>
    </message>
    <message>
        <source>Also write a GP3000&apos;s reserved area, which its manual forbids</source>
        <translation>เขียนพื้นที่สงวนของ GP3000 ด้วย ซึ่งคู่มือห้ามไว้</translation>
    </message>
    <message>
        <source>%1 may still be on, and the panel no longer tries to turn it off. Check the machine.</source>
        <translation>%1 อาจยังเปิดอยู่ และแผงควบคุมเลิกพยายามปิดแล้ว โปรดตรวจสอบเครื่องจักร</translation>
    </message>
    <message>
        <source>%1 These failed before: %2.</source>
        <translation>%1 รายการที่ล้มเหลวก่อนหน้านี้: %2</translation>
    </message>
    <message>
        <source>The display fell silent again and again. Check its power and the cable.</source>
        <translation>จอแสดงผลหยุดตอบหลายครั้ง โปรดตรวจสอบไฟเลี้ยงและสายเคเบิล</translation>
    </message>
    <message>
        <source>%1 Addresses written: %2.</source>
        <translation>%1 แอดเดรสที่เขียนแล้ว: %2</translation>
    </message>
    <message>
        <source>%1 Addresses sent, without confirmation: %2.</source>
        <translation>%1 แอดเดรสที่ส่งแล้วโดยไม่มีการยืนยัน: %2</translation>
    </message>
    <message>
        <source>%1 Addresses in doubt: %2.</source>
        <translation>%1 แอดเดรสที่ไม่ทราบผล: %2</translation>
    </message>
    <message>
        <source>The line is slow, and the touch before is still on its way. Nothing was written.</source>
        <translation>การสื่อสารช้า และการแตะครั้งก่อนยังส่งไม่เสร็จ ไม่ได้เขียนสิ่งใด</translation>
    </message>
    <message>
        <source>The display fell silent half-way, so all of it was read again. If it restarted, the backup has its memory from after that.</source>
        <translation>จอแสดงผลหยุดตอบกลางคัน จึงอ่านใหม่ทั้งหมด หากจอเริ่มทำงานใหม่ ข้อมูลสำรองจะเป็นหน่วยความจำหลังจากนั้น</translation>
    </message>
    <message>
        <source>%1 They are gone if the display restarted while it was silent.</source>
        <translation>%1 หากจอแสดงผลเริ่มทำงานใหม่ระหว่างที่ไม่ตอบ ค่าเหล่านี้จะหายไปแล้ว</translation>
    </message>
    <message>
        <source>Every whole word was written, and then a bit failed. %1 Compare again.</source>
        <translation>เขียนทุกเวิร์ดแล้ว จากนั้นการเขียนบิตล้มเหลว %1 โปรดเปรียบเทียบอีกครั้ง</translation>
    </message>
    <message>
        <source>The order of the coils matters for %1. %2 %3 For the other order, use --coil-order %4, or the button under the window&apos;s Problems list.</source>
        <translation>ลำดับของคอยล์มีผลต่อ %1 %2 %3 หากต้องการอีกลำดับหนึ่ง ให้ใช้ --coil-order %4 หรือปุ่มใต้รายการปัญหาในหน้าต่าง</translation>
    </message>
    <message>
        <source>They run in the file&apos;s order, as in OpenPLC Editor since 2024.</source>
        <translation>คอยล์ทำงานตามลำดับในไฟล์ เช่นเดียวกับ OpenPLC Editor ตั้งแต่ปี ค.ศ. 2024</translation>
    </message>
    <message>
        <source>They run by position, from the top, as in OpenPLC Editor before 2024.</source>
        <translation>คอยล์ทำงานตามตำแหน่งจากบนลงล่าง เช่นเดียวกับ OpenPLC Editor ก่อนปี ค.ศ. 2024</translation>
    </message>
    <message>
        <source>You chose this order.</source>
        <translation>คุณเป็นผู้เลือกลำดับนี้</translation>
    </message>
    <message>
        <source>The file&apos;s date is %1.</source>
        <translation>วันที่ของไฟล์คือ %1</translation>
    </message>
    <message>
        <source>The file has no usable date.</source>
        <translation>ไฟล์ไม่มีวันที่ที่ใช้ได้</translation>
    </message>
    <message>
        <source>This is a part of an earlier network. In the source, another network runs between the parts.</source>
        <translation>นี่เป็นส่วนหนึ่งของเน็ตเวิร์กก่อนหน้า ในต้นฉบับมีเน็ตเวิร์กอื่นทำงานคั่นอยู่</translation>
    </message>
    <message>
        <source>How the coils of a PLCopen file take turns; usually the file&apos;s date decides</source>
        <translation>ลำดับการทำงานของคอยล์ในไฟล์ PLCopen โดยปกติขึ้นกับวันที่ของไฟล์</translation>
    </message>
    <message>
        <source>%1 is not declared. Declare it in the source and import again, or put a tag in place of the placeholder.</source>
        <translation>%1 ไม่ได้ถูกประกาศ ให้ประกาศในต้นฉบับแล้วนำเข้าอีกครั้ง หรือใส่แท็กแทนตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>This is a ladder of OpenPLC Editor 4, not an LDmicro file. Export the project from that editor as PLCopen XML, and open the XML file.</source>
        <translation>นี่เป็นแลดเดอร์ของ OpenPLC Editor 4 ไม่ใช่ไฟล์ LDmicro ให้ส่งออกโปรเจกต์จากโปรแกรมนั้นเป็น PLCopen XML แล้วเปิดไฟล์ XML</translation>
    </message>
    <message>
        <source>The executionOrderId &quot;%1&quot; is not a whole number, so it was left out.</source>
        <translation>executionOrderId &quot;%1&quot; ไม่ใช่จำนวนเต็ม จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>The executionOrderId of contacts and input variables is not used. Each is read when what it feeds runs.</source>
        <translation>ไม่ได้ใช้ executionOrderId ของหน้าสัมผัสและตัวแปรอินพุต แต่ละตัวจะถูกอ่านเมื่อสิ่งที่ต่อจากมันทำงาน</translation>
    </message>
    <message>
        <source>%1 is both negated and on an edge, so it gives a pulse on the opposite edge. OpenPLC would ignore the edge.</source>
        <translation>%1 ถูกกลับค่าและตรวจขอบพร้อมกัน จึงให้พัลส์ที่ขอบตรงข้าม ส่วน OpenPLC จะไม่สนใจขอบ</translation>
    </message>
    <message>
        <source>%1 has the attributes %2. Their meaning is not clear, so it is a placeholder.</source>
        <translation>%1 มีแอตทริบิวต์ %2 ซึ่งความหมายไม่ชัดเจน จึงเป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>%1 has the attributes %2. They are used here, but OpenPLC ignores them on a variable.</source>
        <translation>%1 มีแอตทริบิวต์ %2 ซึ่งมีผลที่นี่ แต่ OpenPLC ไม่สนใจแอตทริบิวต์นี้บนตัวแปร</translation>
    </message>
    <message>
        <source>The access path %1 was left out.</source>
        <translation>เส้นทางเข้าถึง %1 ถูกตัดออก</translation>
    </message>
    <message>
        <source>The source has %1 resources, each for a processor of its own. Here all their programs run in one scan.</source>
        <translation>ต้นฉบับมีรีซอร์ส %1 ตัว แต่ละตัวใช้กับตัวประมวลผลของตนเอง ที่นี่โปรแกรมทั้งหมดทำงานในสแกนเดียว</translation>
    </message>
    <message>
        <source>The priority of the task %1 is not used. Programs run in the file&apos;s order.</source>
        <translation>ไม่ได้ใช้ลำดับความสำคัญของทาสก์ %1 โปรแกรมทำงานตามลำดับในไฟล์</translation>
    </message>
    <message>
        <source>%1 is declared more than once. The first declaration is used for all.</source>
        <translation>%1 ถูกประกาศมากกว่าหนึ่งครั้ง จึงใช้การประกาศครั้งแรกกับทั้งหมด</translation>
    </message>
    <message>
        <source>%1 is a constant, but the program writes it. Here the write takes effect.</source>
        <translation>%1 เป็นค่าคงที่ แต่โปรแกรมเขียนค่าลงไป ที่นี่การเขียนนั้นมีผล</translation>
    </message>
    <message>
        <source>Here the parallel paths into the coil %1 go on as an OR, as drawn. After a coil, OpenPLC takes them as an AND.</source>
        <translation>ที่นี่เส้นทางขนานที่เข้าคอยล์ %1 ส่งต่อไปแบบ OR ตามที่วาดไว้ แต่หลังคอยล์ OpenPLC ถือว่าเป็น AND</translation>
    </message>
    <message>
        <source>The input %1 of %2 is not connected, so it was left out, as OpenPLC does.</source>
        <translation>อินพุต %1 ของ %2 ไม่ได้ต่อไว้ จึงถูกตัดออกเช่นเดียวกับ OpenPLC</translation>
    </message>
    <message>
        <source>%1 calculates with whole ticks, and is right only for times up to %2.</source>
        <translation>%1 คำนวณเป็นจำนวนเต็มของคาบสแกน จึงถูกต้องเฉพาะเวลาที่ไม่เกิน %2</translation>
    </message>
    <message>
        <source>%1 divides by zero, so its result is zero.</source>
        <translation>%1 หารด้วยศูนย์ ผลลัพธ์จึงเป็นศูนย์</translation>
    </message>
    <message>
        <source>%1 is of the type %2, which Rungbench does not have, so each use of it is a placeholder.</source>
        <translation>%1 เป็นชนิด %2 ซึ่ง Rungbench ไม่มี ทุกจุดที่ใช้จึงเป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>The timer %1 is used as a number. Its count here can differ from LDmicro&apos;s before it starts and after it ends.</source>
        <translation>ไทม์เมอร์ %1 ถูกใช้เป็นตัวเลข ค่านับก่อนเริ่มและหลังสิ้นสุดอาจต่างจาก LDmicro</translation>
    </message>
    <message>
        <source>The time of %1 is %2 here, so that it ends in the same scan as in LDmicro.</source>
        <translation>ที่นี่เวลาของ %1 คือ %2 เพื่อให้สิ้นสุดในสแกนเดียวกับใน LDmicro</translation>
    </message>
    <message>
        <source>%1 needs power in its last scan here. In LDmicro it ends without.</source>
        <translation>ที่นี่ %1 ต้องมีไฟในสแกนสุดท้าย แต่ใน LDmicro จะสิ้นสุดได้โดยไม่ต้องมีไฟ</translation>
    </message>
    <message>
        <source>%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would stop at its limit, and a CTD would be off there.</source>
        <translation>%1 ทำงานแบบ LDmicro 2 เพราะไฟล์เป็นรูปแบบ 0.1 ใน LDmicro 5 จะหยุดนับที่ค่าขีดจำกัด และ CTD จะปิดที่ค่านั้น</translation>
    </message>
    <message>
        <source>%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would end one scan later.</source>
        <translation>%1 ทำงานแบบ LDmicro 2 เพราะไฟล์เป็นรูปแบบ 0.1 ใน LDmicro 5 จะสิ้นสุดช้ากว่าหนึ่งสแกน</translation>
    </message>
    <message>
        <source>If a pulse of %1 runs out while EN is off, an edge as EN returns starts a new one. OpenPLC would miss that edge.</source>
        <translation>หากพัลส์ของ %1 หมดเวลาขณะที่ EN ปิด ขอบที่มาพร้อมกับ EN กลับมาเปิดจะเริ่มพัลส์ใหม่ แต่ OpenPLC จะพลาดขอบนั้น</translation>
    </message>
    <message>
        <source>%1 has both a coil and a SET or RST. The coil writes it in every scan, so it cannot stay latched. Use one kind or the other.</source>
        <translation>%1 มีทั้งคอยล์และ SET หรือ RST คอยล์เขียนค่าทุกสแกน จึงค้างค่าไว้ไม่ได้ ให้ใช้เพียงแบบเดียว</translation>
    </message>
    <message>
        <source>%1 is written both by a coil and as a whole word, and the last one wins. Use another bit or word.</source>
        <translation>%1 ถูกเขียนทั้งโดยคอยล์และทั้งเวิร์ด ค่าที่เขียนหลังสุดจะมีผล ให้ใช้บิตหรือเวิร์ดอื่น</translation>
    </message>
    <message>
        <source>%1 and %2 are both %3, so what changes one changes the other. Give each its own operand, or delete one.</source>
        <translation>%1 และ %2 เป็น %3 ทั้งคู่ เมื่อตัวหนึ่งเปลี่ยน อีกตัวก็เปลี่ยนด้วย ให้ใช้โอเปอแรนด์แยกกัน หรือลบออกหนึ่งตัว</translation>
    </message>
    <message>
        <source>This output is wired straight to the left rail, so no contact controls it. Put a contact before it, or ALWAYS_ON if that is what you mean.</source>
        <translation>เอาต์พุตนี้ต่อตรงกับรางซ้าย จึงไม่มีหน้าสัมผัสควบคุม ให้ใส่หน้าสัมผัสไว้ข้างหน้า หรือใส่ ALWAYS_ON หากตั้งใจเช่นนั้น</translation>
    </message>
    <message>
        <source>The data at %1h may be the same RAM as the code at %2h, and would then destroy it. Clear the start of the external RAM on the Target page, unless the board has a second RAM.</source>
        <translation>ข้อมูลที่ %1h อาจเป็น RAM เดียวกับโค้ดที่ %2h ซึ่งจะทำให้โค้ดเสียหาย ให้ลบแอดเดรสเริ่มต้นของ RAM ภายนอกในหน้าเป้าหมาย เว้นแต่บอร์ดมี RAM ตัวที่สอง</translation>
    </message>
    <message>
        <source>These pins are on port P0, which has no pull-ups: %1. Fit a resistor of about 10 kΩ from each to the supply, or use another port.</source>
        <translation>ขาเหล่านี้อยู่บนพอร์ต P0 ซึ่งไม่มีพูลอัป: %1 ให้ต่อตัวต้านทานประมาณ 10 kΩ จากแต่ละขาไปยังไฟเลี้ยง หรือใช้พอร์ตอื่น</translation>
    </message>
    <message>
        <source>A scan may take %1 ms, which is too long for the input filter to keep time. Set a tick.</source>
        <translation>หนึ่งสแกนอาจใช้เวลา %1 ms ซึ่งนานเกินกว่าที่ตัวกรองอินพุตจะจับเวลาได้ถูกต้อง ให้ตั้งคาบสแกน</translation>
    </message>
    <message>
        <source>This element counts each bounce of a switch, as scans are very quick and there is no input filter. Set the input filter on the Target page; %1 ms suits most switches.</source>
        <translation>องค์ประกอบนี้จะนับการกระเด้งของสวิตช์ทุกครั้ง เพราะสแกนเร็วมากและไม่มีตัวกรองอินพุต ให้ตั้งตัวกรองอินพุตในหน้าเป้าหมาย ค่า %1 ms เหมาะกับสวิตช์ส่วนใหญ่</translation>
    </message>
    <message>
        <source>This firmware reaches %1h. From E000h a CP-32 has its ports, so loading it would switch outputs. Make the program smaller, and compile it again.</source>
        <translation>เฟิร์มแวร์นี้ยาวถึง %1h ตั้งแต่ E000h เป็นพอร์ตของ CP-32 การโหลดจึงจะทำให้เอาต์พุตเปลี่ยน ให้ลดขนาดโปรแกรมแล้วคอมไพล์ใหม่</translation>
    </message>
    <message>
        <source>With this board&apos;s older firmware, the ladder&apos;s interlocks would not see a forced output. Transfer the program again first.</source>
        <translation>ด้วยเฟิร์มแวร์รุ่นเก่าของบอร์ดนี้ อินเตอร์ล็อกในแลดเดอร์จะไม่เห็นเอาต์พุตที่ถูกบังคับค่า ให้ถ่ายโอนโปรแกรมอีกครั้งก่อน</translation>
    </message>
    <message>
        <source>%1 has a meaning only within an instruction list. Start a rung with LD, and type on from there.</source>
        <translation>%1 ใช้ได้เฉพาะในรายการคำสั่ง ให้เริ่มรังก์ด้วย LD แล้วพิมพ์ต่อจากนั้น</translation>
    </message>
    <message>
        <source>The project changed during the transfer, so the transfer was stopped and nothing was started. Transfer again.</source>
        <translation>โปรเจกต์ถูกแก้ไขระหว่างถ่ายโอน จึงหยุดการถ่ายโอนและไม่ได้เริ่มโปรแกรมใด ให้ถ่ายโอนอีกครั้ง</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could not be imported, and is only a placeholder. Replace or delete it.</source>
        <translation>นำเข้า &quot;%1&quot; ไม่ได้ จึงเป็นเพียงตัวยึดตำแหน่ง ให้แทนที่หรือลบออก</translation>
    </message>
    <message>
        <source>These outputs are active high: %1. The chip holds its ports high during a reset, so they are on at power-up until the firmware starts. Rewire their drivers to be active low, and only then change the pin table.</source>
        <translation>เอาต์พุตเหล่านี้ทำงานที่ลอจิกสูง: %1 ระหว่างรีเซ็ตพอร์ตของชิปจะเป็นลอจิกสูง เอาต์พุตจึงติดตั้งแต่จ่ายไฟจนเฟิร์มแวร์เริ่มทำงาน ให้เดินสายวงจรขับใหม่ให้ทำงานที่ลอจิกต่ำก่อน แล้วจึงแก้ตารางขา</translation>
    </message>
    <message>
        <source>These inputs are active high: %1. The chip pulls its pins up, so a broken wire reads as on. Fit pull-down resistors; or rewire them to be active low, and only then change the pin table.</source>
        <translation>อินพุตเหล่านี้ทำงานที่ลอจิกสูง: %1 ชิปดึงขาขึ้นเป็นลอจิกสูง เมื่อสายขาดจึงอ่านได้เป็นติด ให้ใส่ตัวต้านทานพูลดาวน์ หรือเดินสายใหม่ให้ทำงานที่ลอจิกต่ำก่อน แล้วจึงแก้ตารางขา</translation>
    </message>
    <message>
        <source>The code memory has no room for the watchdog, so it is left off. Make the program smaller, or use a larger chip.</source>
        <translation>หน่วยความจำโค้ดไม่มีที่พอสำหรับวอตช์ด็อก จึงไม่ได้เปิดใช้ ให้ลดขนาดโปรแกรม หรือใช้ชิปที่ใหญ่กว่า</translation>
    </message>
    <message>
        <source>CP-32 board</source>
        <translation>บอร์ด CP-32</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>จอแสดงผล</translation>
    </message>
    <message>
        <source>Normal mode has no checksum and no acknowledgement: a damaged digit passes unseen. Only reading back confirms a write.</source>
        <translation>โหมดปกติไม่มีผลรวมตรวจสอบและการตอบรับ จึงตรวจไม่พบตัวเลขที่เสียหาย ยืนยันการเขียนได้ด้วยการอ่านกลับเท่านั้น</translation>
    </message>
    <message>
        <source>GP, Memory Link normal</source>
        <translation>GP, Memory Link โหมดปกติ</translation>
    </message>
    <message>
        <source>Force %1 to %2</source>
        <translation>บังคับค่า %1 เป็น %2</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>เลิกบังคับ %1</translation>
    </message>
    <message>
        <source>Transfer firmware</source>
        <translation>ถ่ายโอนเฟิร์มแวร์</translation>
    </message>
    <message>
        <source>The log cannot be written (%1). Choose another file.</source>
        <translation>เขียนบันทึกการทำงานไม่ได้ (%1) ให้เลือกไฟล์อื่น</translation>
    </message>
    <message>
        <source>This file is not a log, so it is left as it is. Choose another name.</source>
        <translation>ไฟล์นี้ไม่ใช่บันทึกการทำงาน จึงไม่ถูกแก้ไข ให้เลือกชื่ออื่น</translation>
    </message>
    <message>
        <source>--log FILE writes what the program does to a file, for a report.</source>
        <translation>--log FILE เขียนการทำงานของโปรแกรมลงไฟล์ เพื่อใช้รายงานปัญหา</translation>
    </message>
    <message>
        <source>Write what the program does to a file, for a report</source>
        <translation>เขียนการทำงานของโปรแกรมลงไฟล์ เพื่อใช้รายงานปัญหา</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>ตามค่าปกติ</translation>
    </message>
    <message>
        <source>Choose a colour…</source>
        <translation>เลือกสี…</translation>
    </message>
    <message>
        <source>Choose a colour</source>
        <translation>เลือกสี</translation>
    </message>
    <message>
        <source>Nothing was transferred. Transfer again.</source>
        <translation>ยังไม่ได้ถ่ายโอนสิ่งใด ให้ถ่ายโอนอีกครั้ง</translation>
    </message>
    <message>
        <source>%1, station %2</source>
        <translation>%1 สถานี %2</translation>
    </message>
    <message>
        <source>This backup was taken on %1 from %2.</source>
        <translation>ข้อมูลสำรองนี้สร้างเมื่อ %1 จาก %2</translation>
    </message>
    <message>
        <source>That is another port, protocol or station than this one. Check that it is the right display.</source>
        <translation>พอร์ต โปรโตคอล หรือสถานีไม่ตรงกับที่ใช้อยู่ ตรวจสอบว่าเป็นจอแสดงผลที่ถูกต้อง</translation>
    </message>
    <message>
        <source>%1 is out of range. As on an FX, the numbers are octal: %2 to %3, then %4, up to %5.</source>
        <translation>%1 อยู่นอกช่วง หมายเลขเป็นฐานแปดเหมือน FX คือ %2 ถึง %3 ต่อด้วย %4 จนถึง %5</translation>
    </message>
    <message>
        <source>%1 of the FX has no equivalent here. Use another operand.</source>
        <translation>ไม่มีสิ่งที่เทียบเท่า %1 ของ FX ให้ใช้โอเปอแรนด์อื่น</translation>
    </message>
    <message>
        <source>Wrong number of operands for %1: %2 given, %3 needed.</source>
        <translation>จำนวนโอเปอแรนด์ของ %1 ไม่ถูกต้อง ให้มา %2 แต่ต้องมี %3</translation>
    </message>
    <message>
        <source>%1 is a retentive or 1 ms timer on an FX, and has no equivalent here. Use T0 to T245, or RTO with a time.</source>
        <translation>%1 บน FX เป็นไทม์เมอร์แบบสะสมหรือแบบ 1 ms และไม่มีสิ่งเทียบเท่า ให้ใช้ T0 ถึง T245 หรือ RTO พร้อมเวลา</translation>
    </message>
    <message>
        <source>%1 is not a timer&apos;s preset. Use K0 to K32767.</source>
        <translation>%1 ใช้เป็นค่าที่ตั้งของไทม์เมอร์ไม่ได้ ให้ใช้ K0 ถึง K32767</translation>
    </message>
    <message>
        <source>Only a timer or a counter takes a preset, and %1 is neither.</source>
        <translation>เฉพาะไทม์เมอร์และเคาน์เตอร์เท่านั้นที่มีค่าที่ตั้ง และ %1 ไม่ใช่ทั้งสองอย่าง</translation>
    </message>
    <message>
        <source>%1 is a 32-bit or high-speed counter on an FX, and has no equivalent here. Use C0 to C199.</source>
        <translation>%1 บน FX เป็นเคาน์เตอร์ 32 บิตหรือความเร็วสูง และไม่มีสิ่งเทียบเท่า ให้ใช้ C0 ถึง C199</translation>
    </message>
    <message>
        <source>%1 of the FX has no equivalent here. Write the rung without it.</source>
        <translation>ไม่มีสิ่งที่เทียบเท่า %1 ของ FX ให้เขียนรังก์โดยไม่ใช้คำสั่งนี้</translation>
    </message>
    <message>
        <source>The value of %1 counts ticks here, and not the FX&apos;s 100 ms or 10 ms. Compare it with a number of ticks, such as #200, or use a second timer.</source>
        <translation>ค่าของ %1 นับเป็นจำนวนคาบสแกน ไม่ใช่หน่วย 100 ms หรือ 10 ms แบบ FX ให้เปรียบเทียบกับจำนวนคาบสแกน เช่น #200 หรือใช้ไทม์เมอร์อีกตัว</translation>
    </message>
    <message>
        <source>A section needs a name, as in: SECTION &quot;Conveyor&quot;</source>
        <translation>ส่วนต้องมีชื่อ เช่น SECTION &quot;Conveyor&quot;</translation>
    </message>
    <message>
        <source>An FX does not run what comes after END. Delete these lines, or the END.</source>
        <translation>FX ไม่รันสิ่งที่อยู่หลัง END ให้ลบบรรทัดเหล่านี้ หรือลบ END</translation>
    </message>
    <message>
        <source>The ladder was changed during this simulation. Restart it and do what the test should show.</source>
        <translation>แลดเดอร์ถูกแก้ไขระหว่างการจำลองนี้ ให้เริ่มใหม่ แล้วทำสิ่งที่ต้องการให้การทดสอบแสดง</translation>
    </message>
    <message>
        <source>Exchange table</source>
        <translation>ตารางแลกเปลี่ยน</translation>
    </message>
    <message>
        <source>%1 No rung stands out: %2 rungs use about the same. Remove some, or choose a larger target.</source>
        <translation>%1 ไม่มีรังก์ใดใหญ่เป็นพิเศษ ทั้ง %2 รังก์ใช้พื้นที่พอ ๆ กัน ให้ลบบางรังก์ หรือเลือกเป้าหมายที่ใหญ่กว่า</translation>
    </message>
    <message>
        <source>%1 Bytes used by rung %2: %3.</source>
        <translation>%1 รังก์ %2 ใช้ %3 ไบต์</translation>
    </message>
    <message>
        <source>Writes allowed</source>
        <translation>อนุญาตให้เขียนแล้ว</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>อนุญาตให้เขียน</translation>
    </message>
    <message>
        <source>%1 is a word. Use &quot;Force to a value&quot;.</source>
        <translation>%1 เป็นเวิร์ด ให้ใช้ &quot;บังคับเป็นค่าที่กำหนด&quot;</translation>
    </message>
    <message>
        <source>Parallel contact (OR)</source>
        <translation>หน้าสัมผัสขนาน (OR)</translation>
    </message>
    <message>
        <source>Parallel closed contact</source>
        <translation>หน้าสัมผัสปกติปิดแบบขนาน</translation>
    </message>
    <message>
        <source>Vertical link</source>
        <translation>เส้นแนวตั้ง</translation>
    </message>
    <message>
        <source>Goes round the element that you click. On a wire, it goes round everything on the left.</source>
        <translation>ต่อขนานกับองค์ประกอบที่คลิก ถ้าคลิกบนเส้นเชื่อม จะต่อขนานกับทุกอย่างทางซ้าย</translation>
    </message>
    <message>
        <source>Joins a row to the one below.</source>
        <translation>เชื่อมแถวนี้กับแถวด้านล่าง</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>แท็ก</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>การอ้างอิงไขว้</translation>
    </message>
    <message>
        <source>Written in rungs</source>
        <translation>รังก์ที่เขียน</translation>
    </message>
    <message>
        <source>Read in rungs</source>
        <translation>รังก์ที่อ่าน</translation>
    </message>
    <message>
        <source>%1, not used yet</source>
        <translation>%1 ยังไม่ได้ใช้</translation>
    </message>
    <message>
        <source>Type the first and the last word.</source>
        <translation>พิมพ์เวิร์ดแรกและเวิร์ดสุดท้าย</translation>
    </message>
    <message>
        <source>%1 is not one of the words that the pane shows.</source>
        <translation>%1 ไม่ใช่เวิร์ดที่บานหน้าต่างนี้แสดง</translation>
    </message>
    <message>
        <source>The last word comes before the first.</source>
        <translation>เวิร์ดสุดท้ายอยู่ก่อนเวิร์ดแรก</translation>
    </message>
    <message>
        <source>Addresses %1 were acknowledged, but are in doubt, as they could not be read back. %2</source>
        <translation>แอดเดรส %1 ได้รับ ACK แล้ว แต่ยังไม่แน่นอน เพราะอ่านกลับไม่ได้ %2</translation>
    </message>
    <message>
        <source>An FX stops %1 at its preset. Here it goes on counting, so its value may be higher.</source>
        <translation>บน FX %1 จะหยุดที่ค่าที่ตั้ง แต่ที่นี่จะนับต่อไป ค่าจึงอาจสูงกว่า</translation>
    </message>
    <message>
        <source>An FX would also put the high word or the remainder in %1. Here that word is not written. For a remainder, use MOD.</source>
        <translation>FX จะใส่เวิร์ดบนหรือเศษไว้ใน %1 ด้วย แต่ที่นี่ไม่เขียนเวิร์ดนั้น หากต้องการเศษให้ใช้ MOD</translation>
    </message>
    <message>
        <source>A branch there would have to cross another wire. Put it somewhere else.</source>
        <translation>ถ้าแยกสาขาตรงนั้นจะต้องตัดผ่านเส้นเชื่อมอื่น ให้วางที่อื่น</translation>
    </message>
    <message>
        <source>Reading cannot show whether the display acknowledges writes. If it does, turn ACK on in the link settings.</source>
        <translation>การอ่านบอกไม่ได้ว่าจอแสดงผลตอบรับการเขียนหรือไม่ หากตอบรับ ให้เปิด ACK ในการตั้งค่าลิงก์</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>An alarm is a bit and a message. For a limit, let a rung turn the bit on: LD &gt; D0 #200, OUT M0. Then put an alarm list on a screen, where a touch acknowledges it.</source>
        <translation>การแจ้งเตือนประกอบด้วยบิตและข้อความ หากต้องการเตือนเมื่อเกินขีดจำกัด ให้ใช้รังก์เปิดบิตนั้น เช่น LD &gt; D0 #200, OUT M0 แล้ววางรายการแจ้งเตือนบนหน้าจอ ซึ่งแตะเพื่อรับทราบได้</translation>
    </message>
    <message>
        <source>Undo and Redo could end Online. Release the forces first, or end Online yourself.</source>
        <translation>การเลิกทำและทำซ้ำอาจทำให้ออนไลน์สิ้นสุด ให้เลิกบังคับค่าก่อน หรือเลิกออนไลน์เอง</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>บล็อก %1</translation>
    </message>
    <message>
        <source>%1, variable %2</source>
        <translation>%1 ตัวแปร %2</translation>
    </message>
    <message>
        <source>%1 does not fit the type %2. It keeps its low bits, and so is %3. Check any comparison or division with it.</source>
        <translation>%1 ไม่พอดีกับชนิด %2 จึงเก็บเฉพาะบิตล่างและกลายเป็น %3 โปรดตรวจการเปรียบเทียบหรือการหารที่ใช้ค่านี้</translation>
    </message>
    <message>
        <source>Dividing by zero with &quot;/&quot; stores nothing and sets MATH_ERROR. OpenPLC would stop, or give an infinite REAL.</source>
        <translation>การหารด้วยศูนย์ด้วย &quot;/&quot; จะไม่เก็บค่าและเปิด MATH_ERROR ส่วน OpenPLC จะหยุดทำงานหรือให้ REAL เป็นอนันต์</translation>
    </message>
    <message>
        <source>A formula with REALs is rounded at each step, so its last digit can differ from OpenPLC&apos;s.</source>
        <translation>สูตรคำนวณที่มี REAL จะปัดเศษทุกขั้น เลขหลักสุดท้ายจึงอาจต่างจาก OpenPLC</translation>
    </message>
    <message>
        <source>%1 is an LREAL in the source, but a REAL here. It keeps about 7 digits, and not 15.</source>
        <translation>%1 เป็น LREAL ในต้นฉบับ แต่ที่นี่เป็น REAL จึงเก็บได้ประมาณ 7 หลัก ไม่ใช่ 15 หลัก</translation>
    </message>
    <message>
        <source>%1 is a %2 in the source, but has 32 bits here. It is right only from %3 to %4.</source>
        <translation>%1 เป็น %2 ในต้นฉบับ แต่ที่นี่มี 32 บิต ค่าจะถูกต้องเฉพาะตั้งแต่ %3 ถึง %4</translation>
    </message>
    <message>
        <source>%1 is a %2, and lies in a DINT. The rungs treat it as the source does, but above 2147483647 it is shown as a negative number.</source>
        <translation>%1 เป็น %2 และเก็บไว้ใน DINT รังก์ใช้ค่านี้เหมือนต้นฉบับ แต่เมื่อเกิน 2147483647 จะแสดงเป็นจำนวนลบ</translation>
    </message>
    <message>
        <source>%1 is written in %2, so it was not imported. Only LD, FBD and Structured Text are.</source>
        <translation>%1 เขียนด้วย %2 จึงไม่ได้นำเข้า นำเข้าได้เฉพาะ LD, FBD และ Structured Text</translation>
    </message>
    <message>
        <source>Nothing that was imported calls %1, so it was left out.</source>
        <translation>ไม่มีส่วนใดที่นำเข้าเรียก %1 จึงละไว้</translation>
    </message>
    <message>
        <source>Retained variables, such as %1, are marked RETAIN. To compile for a target that cannot keep them, clear that mark.</source>
        <translation>ตัวแปรคงค่า เช่น %1 ถูกกำหนดเป็น RETAIN หากจะคอมไพล์สำหรับเป้าหมายที่คงค่าไม่ได้ ให้เอา RETAIN ออก</translation>
    </message>
    <message>
        <source>This Structured Text is nested more than %1 deep, which is the limit.</source>
        <translation>Structured Text นี้ซ้อนกันลึกเกิน %1 ชั้น ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>This Structured Text has more than %1 words and signs, which is the limit.</source>
        <translation>Structured Text นี้มีคำและเครื่องหมายเกิน %1 ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>The Structured Text of %1 ends too soon, so it was not imported.</source>
        <translation>Structured Text ของ %1 จบก่อนครบ จึงไม่ได้นำเข้า</translation>
    </message>
    <message>
        <source>The Structured Text of %1 cannot be read at &quot;%2&quot;, so it was not imported.</source>
        <translation>อ่าน Structured Text ของ %1 ที่ &quot;%2&quot; ไม่ได้ จึงไม่ได้นำเข้า</translation>
    </message>
    <message>
        <source>Blocks call blocks more than %1 deep. Use fewer levels.</source>
        <translation>บล็อกเรียกบล็อกซ้อนกันเกิน %1 ชั้น ให้ลดจำนวนชั้น</translation>
    </message>
    <message>
        <source>These blocks call each other in a circle: %1. Remove one of the calls.</source>
        <translation>บล็อกเหล่านี้เรียกกันเป็นวง: %1 ให้ลบการเรียกออกหนึ่งแห่ง</translation>
    </message>
    <message>
        <source>More than %1 functions and function blocks are called, which is the limit.</source>
        <translation>มีการเรียกฟังก์ชันและฟังก์ชันบล็อกเกิน %1 รายการ ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>With this call, the instances have more than %1 elements in all. Use fewer calls or smaller blocks.</source>
        <translation>เมื่อรวมการเรียกนี้ อินสแตนซ์ทั้งหมดมีองค์ประกอบเกิน %1 ให้ลดการเรียกหรือทำบล็อกให้เล็กลง</translation>
    </message>
    <message>
        <source>While %1 is not called, its timers stand still. In OpenPLC their time runs on.</source>
        <translation>ขณะที่ %1 ไม่ถูกเรียก ไทเมอร์ของมันจะหยุดนิ่ง ส่วนใน OpenPLC เวลาจะเดินต่อ</translation>
    </message>
    <message>
        <source>%1 is a block that the import has added. Its last digits can differ from OpenPLC&apos;s.</source>
        <translation>%1 เป็นบล็อกที่การนำเข้าเพิ่มให้ เลขหลักท้าย ๆ อาจต่างจาก OpenPLC</translation>
    </message>
    <message>
        <source>%1 is of the type %2, which cannot be passed to or from a block, so each use of it there is a placeholder.</source>
        <translation>%1 เป็นชนิด %2 ซึ่งส่งเข้าหรือออกจากบล็อกไม่ได้ ทุกจุดที่ใช้ในบล็อกจึงเป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>A table starts at 0, so the source&apos;s %1[%2] is %1[0] here. The rungs allow for that.</source>
        <translation>ตารางเริ่มที่ 0 ดังนั้น %1[%2] ของต้นฉบับคือ %1[0] ที่นี่ รังก์ได้ปรับตามนี้แล้ว</translation>
    </message>
    <message>
        <source>%1 is retained in the source. Here it starts afresh after a power cut.</source>
        <translation>%1 คงค่าในต้นฉบับ แต่ที่นี่จะเริ่มใหม่หลังไฟดับ</translation>
    </message>
    <message>
        <source>There are more than %1 variables, which is the limit.</source>
        <translation>มีตัวแปรเกิน %1 ตัว ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>%1 is an operand, and none is needed here.</source>
        <translation>%1 เป็นโอเปอแรนด์ แต่ตรงนี้ไม่ต้องใช้โอเปอแรนด์</translation>
    </message>
    <message>
        <source>The call names no block. Write it as: CALL Block Instance Pin=value</source>
        <translation>การเรียกนี้ไม่ได้ระบุบล็อก ให้เขียนเป็น: CALL Block Instance Pin=value</translation>
    </message>
    <message>
        <source>There is no block called %1. Check the spelling, or add the block.</source>
        <translation>ไม่มีบล็อกชื่อ %1 ตรวจสอบการสะกด หรือเพิ่มบล็อกนั้น</translation>
    </message>
    <message>
        <source>The memory for blocks has no room for %1. Use fewer or smaller variables.</source>
        <translation>หน่วยความจำของบล็อกไม่มีที่ว่างสำหรับ %1 ให้ลดจำนวนหรือขนาดของตัวแปร</translation>
    </message>
    <message>
        <source>There is already a block called %1. Choose another name.</source>
        <translation>มีบล็อกชื่อ %1 อยู่แล้ว ให้ใช้ชื่ออื่น</translation>
    </message>
    <message>
        <source>There are more than %1 blocks, which is the limit.</source>
        <translation>มีบล็อกเกิน %1 บล็อก ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>The instance %1 is already called by an earlier element. Give this call another name.</source>
        <translation>อินสแตนซ์ %1 ถูกเรียกโดยองค์ประกอบก่อนหน้าแล้ว ให้ตั้งชื่ออื่นให้การเรียกนี้</translation>
    </message>
    <message>
        <source>The formula is longer than %1 characters, or nested more than %2 deep. Split it.</source>
        <translation>สูตรคำนวณยาวเกิน %1 ตัวอักษร หรือซ้อนกันเกิน %2 ชั้น ให้แบ่งออก</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends too soon. A value or a closing bracket is missing.</source>
        <translation>&quot;%1&quot; จบก่อนกำหนด ขาดค่าหรือวงเล็บปิด</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read from &quot;%2&quot; on. Check the signs and the brackets.</source>
        <translation>อ่าน &quot;%1&quot; ตั้งแต่ &quot;%2&quot; ไม่ได้ ตรวจสอบเครื่องหมายและวงเล็บ</translation>
    </message>
    <message>
        <source>%1 is not a table. Give its tag a type such as INT[8].</source>
        <translation>%1 ไม่ใช่ตาราง ให้กำหนดชนิดของแท็ก เช่น INT[8]</translation>
    </message>
    <message>
        <source>The position in %1 is a REAL. Use a whole number.</source>
        <translation>ตำแหน่งใน %1 เป็น REAL ให้ใช้จำนวนเต็ม</translation>
    </message>
    <message>
        <source>%1 has a position that can change. Here it must be a number, as in Steps[3].</source>
        <translation>%1 มีตำแหน่งที่เปลี่ยนได้ ตรงนี้ต้องเป็นตัวเลข เช่น Steps[3]</translation>
    </message>
    <message>
        <source>%1 is a table. Give a position in it, as in %1[0].</source>
        <translation>%1 เป็นตาราง ให้ระบุตำแหน่ง เช่น %1[0]</translation>
    </message>
    <message>
        <source>The formula is missing. Write it as: CALC D0 := (D1 + 5) * 2</source>
        <translation>ไม่มีสูตรคำนวณ ให้เขียนเป็น: CALC D0 := (D1 + 5) * 2</translation>
    </message>
    <message>
        <source>A tag is written as: TAG Limit D0 : DINT RETAIN = 250 &quot;comment&quot;. All after the operand is optional.</source>
        <translation>แท็กเขียนเป็น: TAG Limit D0 : DINT RETAIN = 250 &quot;หมายเหตุ&quot; ทุกส่วนหลังโอเปอแรนด์จะไม่ใส่ก็ได้</translation>
    </message>
    <message>
        <source>A block&apos;s variable is written as: %1 Delay : INT = 2 &quot;comment&quot;. The value and the comment are optional.</source>
        <translation>ตัวแปรของบล็อกเขียนเป็น: %1 Delay : INT = 2 &quot;หมายเหตุ&quot; ค่าและหมายเหตุจะไม่ใส่ก็ได้</translation>
    </message>
    <message>
        <source>A block starts as: BLOCK Starter &quot;a line of help&quot;. The help is optional.</source>
        <translation>บล็อกเริ่มด้วย: BLOCK Starter &quot;คำอธิบาย&quot; คำอธิบายจะไม่ใส่ก็ได้</translation>
    </message>
    <message>
        <source>This line belongs in a block. Put a line such as BLOCK Starter above it.</source>
        <translation>บรรทัดนี้ต้องอยู่ในบล็อก ให้ใส่บรรทัดเช่น BLOCK Starter ไว้ข้างบน</translation>
    </message>
    <message>
        <source>This line cannot stand in a block. End the block with END_BLOCK first.</source>
        <translation>บรรทัดนี้อยู่ในบล็อกไม่ได้ ให้จบบล็อกด้วย END_BLOCK ก่อน</translation>
    </message>
    <message>
        <source>This block has no END_BLOCK. Add that line after its last rung.</source>
        <translation>บล็อกนี้ไม่มี END_BLOCK ให้เพิ่มบรรทัดนั้นหลังรังก์สุดท้าย</translation>
    </message>
    <message>
        <source>Passes power while the comparison holds.</source>
        <translation>ให้ไฟผ่านขณะที่การเปรียบเทียบเป็นจริง</translation>
    </message>
    <message>
        <source>Calculate</source>
        <translation>คำนวณ</translation>
    </message>
    <message>
        <source>While powered, works out a formula. After an error on the way it stores nothing and sets MATH_ERROR.</source>
        <translation>ขณะมีไฟ จะคำนวณตามสูตร หากเกิดข้อผิดพลาดระหว่างทางจะไม่เก็บค่าและเซ็ต MATH_ERROR</translation>
    </message>
    <message>
        <source>Call a block</source>
        <translation>เรียกบล็อก</translation>
    </message>
    <message>
        <source>While powered, copies the inputs in, runs the block, and copies the outputs out.</source>
        <translation>ขณะมีไฟ จะคัดลอกอินพุตเข้า รันบล็อก แล้วคัดลอกเอาต์พุตออก</translation>
    </message>
    <message>
        <source>Send text</source>
        <translation>ส่งข้อความ</translation>
    </message>
    <message>
        <source>Sends the text once when power arrives. Gives power until it has gone.</source>
        <translation>ส่งข้อความหนึ่งครั้งเมื่อไฟมาถึง และให้ไฟจนกว่าจะส่งเสร็จ</translation>
    </message>
    <message>
        <source>Send a byte</source>
        <translation>ส่งหนึ่งไบต์</translation>
    </message>
    <message>
        <source>Sends the low byte in each powered scan. Gives power while any byte waits to go.</source>
        <translation>ส่งไบต์ต่ำในทุกสแกนที่มีไฟ และให้ไฟขณะยังมีไบต์รอส่ง</translation>
    </message>
    <message>
        <source>Receive a byte</source>
        <translation>รับหนึ่งไบต์</translation>
    </message>
    <message>
        <source>While powered, stores a byte that has come. Gives power in that scan.</source>
        <translation>ขณะมีไฟ จะเก็บไบต์ที่เข้ามา และให้ไฟในสแกนนั้น</translation>
    </message>
    <message>
        <source>Function blocks</source>
        <translation>ฟังก์ชันบล็อก</translation>
    </message>
    <message>
        <source>Text on the UART</source>
        <translation>ข้อความทาง UART</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>สูตรคำนวณ</translation>
    </message>
    <message>
        <source>text</source>
        <translation>ข้อความ</translation>
    </message>
    <message>
        <source>block</source>
        <translation>บล็อก</translation>
    </message>
    <message>
        <source>instance</source>
        <translation>อินสแตนซ์</translation>
    </message>
    <message>
        <source>pin</source>
        <translation>ขา</translation>
    </message>
    <message>
        <source>{%1} cannot be sent so. Only a REAL has decimal places, and only a whole number can be a byte.</source>
        <translation>ส่ง {%1} แบบนั้นไม่ได้ เฉพาะ REAL เท่านั้นที่มีทศนิยม และเฉพาะจำนวนเต็มเท่านั้นที่ส่งเป็นไบต์ได้</translation>
    </message>
    <message>
        <source>The text is missing. Write it as: SEND &quot;Level={Level}&quot;</source>
        <translation>ไม่มีข้อความ ให้เขียนเป็น: SEND &quot;Level={Level}&quot;</translation>
    </message>
    <message>
        <source>A brace has no partner. Put a value between { and }, or write {{ or }} for the brace itself.</source>
        <translation>วงเล็บปีกกาไม่มีคู่ ให้ใส่ค่าไว้ระหว่าง { กับ } หรือเขียน {{ หรือ }} แทนตัววงเล็บเอง</translation>
    </message>
    <message>
        <source>The text can be %1 bytes long, and %2 is the limit. Split it.</source>
        <translation>ข้อความอาจยาวถึง %1 ไบต์ แต่ขีดจำกัดคือ %2 ให้แบ่งออก</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2, which is a REAL. Use a number such as 12.5 or 1e-3.</source>
        <translation>&quot;%1&quot; ไม่ใช่ค่าของ %2 ซึ่งเป็น REAL ให้ใช้ตัวเลขเช่น 12.5 หรือ 1e-3</translation>
    </message>
    <message>
        <source>%1 is not a constant. Write it as #12, #-5, #0x1F, #2.5 or #1e3. A whole number has at most 32 bits.</source>
        <translation>%1 ไม่ใช่ค่าคงที่ ให้เขียนเป็น #12, #-5, #0x1F, #2.5 หรือ #1e3 จำนวนเต็มมีได้ไม่เกิน 32 บิต</translation>
    </message>
    <message>
        <source>%1 does not fit an INT. Use #-32768 to #32767, or give a tag here the type UINT or DINT.</source>
        <translation>%1 เกินช่วงของ INT ให้ใช้ #-32768 ถึง #32767 หรือกำหนดแท็กตรงนี้เป็นชนิด UINT หรือ DINT</translation>
    </message>
    <message>
        <source>%1 takes whole numbers, and %2 is a REAL. Move it to a DINT first.</source>
        <translation>%1 ใช้กับจำนวนเต็ม แต่ %2 เป็น REAL ให้ย้ายค่าไปยัง DINT ก่อน</translation>
    </message>
    <message>
        <source>MOD takes whole numbers, and this formula works in REAL. Work the remainder out in a CALC of its own.</source>
        <translation>MOD ใช้กับจำนวนเต็ม แต่สูตรนี้คำนวณแบบ REAL ให้หาเศษใน CALC แยกต่างหาก</translation>
    </message>
    <message>
        <source>The call needs a name for its instance. Write it as: CALL Block Instance Pin=value</source>
        <translation>การเรียกต้องมีชื่ออินสแตนซ์ ให้เขียนเป็น: CALL Block Instance Pin=value</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin of %2. Write Pin=value, with one of: %3</source>
        <translation>&quot;%1&quot; ไม่ใช่ขาของ %2 ให้เขียน ขา=ค่า โดยใช้ขาใดขาหนึ่งต่อไปนี้: %3</translation>
    </message>
    <message>
        <source>The pin %1 is given twice. Remove one of them.</source>
        <translation>ขา %1 ถูกระบุสองครั้ง ให้ลบออกหนึ่งแห่ง</translation>
    </message>
    <message>
        <source>Pin %1: %2</source>
        <translation>ขา %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be a table. A table holds INT, UINT, DINT or REAL, in 1 to %2 words.</source>
        <translation>%1 เป็นตารางไม่ได้ ตารางเก็บ INT, UINT, DINT หรือ REAL ได้ 1 ถึง %2 เวิร์ด</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type. Use BOOL, INT, UINT, DINT, REAL, TIMER, COUNTER, or a table such as INT[8].</source>
        <translation>&quot;%1&quot; ไม่ใช่ชนิดข้อมูล ให้ใช้ BOOL, INT, UINT, DINT, REAL, TIMER, COUNTER หรือตารางเช่น INT[8]</translation>
    </message>
    <message>
        <source>%1 cannot have the type %2. Change one of them: UINT, DINT, REAL and tables lie in D words.</source>
        <translation>%1 เป็นชนิด %2 ไม่ได้ ให้เปลี่ยนอย่างใดอย่างหนึ่ง: UINT, DINT, REAL และตารางต้องอยู่ในเวิร์ด D</translation>
    </message>
    <message>
        <source>%1 takes %2 words, and from %3 on there are fewer. Use a lower address.</source>
        <translation>%1 ใช้ %2 เวิร์ด แต่ตั้งแต่ %3 มีไม่พอ ให้ใช้แอดเดรสที่ต่ำกว่า</translation>
    </message>
    <message>
        <source>%1 has room for %2 values, and %3 are given. Remove some, or make the table longer.</source>
        <translation>%1 เก็บได้ %2 ค่า แต่ระบุมา %3 ค่า ให้ลบบางค่าออกหรือเพิ่มความยาวตาราง</translation>
    </message>
    <message>
        <source>%1 cannot be retained. Only a relay, a word or a counter outlasts a power cut.</source>
        <translation>%1 คงค่าไม่ได้ เฉพาะรีเลย์ เวิร์ด และตัวนับเท่านั้นที่คงค่าเมื่อไฟดับได้</translation>
    </message>
    <message>
        <source>An input or an output cannot be of the type %1. Make %2 a local variable.</source>
        <translation>อินพุตหรือเอาต์พุตเป็นชนิด %1 ไม่ได้ ให้กำหนด %2 เป็นตัวแปรภายใน</translation>
    </message>
    <message>
        <source>%1 is an instance of a block. Name one of its variables after a dot.</source>
        <translation>%1 เป็นอินสแตนซ์ของบล็อก ให้ระบุชื่อตัวแปรหลังจุด</translation>
    </message>
    <message>
        <source>A block cannot use %1. It sees only its own variables, so pass it in through a pin.</source>
        <translation>บล็อกใช้ %1 ไม่ได้ บล็อกเห็นเฉพาะตัวแปรของตัวเอง จึงต้องส่งเข้าทางขา</translation>
    </message>
    <message>
        <source>The call of %1 has a fault. Correct that first.</source>
        <translation>การเรียก %1 มีข้อผิดพลาด ให้แก้ไขก่อน</translation>
    </message>
    <message>
        <source>The block %1 has no variable called %2.</source>
        <translation>บล็อก %1 ไม่มีตัวแปรชื่อ %2</translation>
    </message>
    <message>
        <source>Only its block may write %1. From outside, write to an input.</source>
        <translation>เฉพาะบล็อกของมันเท่านั้นที่เขียน %1 ได้ จากภายนอกให้เขียนที่อินพุต</translation>
    </message>
    <message>
        <source>Text was typed at the terminal, which a test cannot do. Restart the simulation and leave it out.</source>
        <translation>มีการพิมพ์ข้อความที่เทอร์มินัล ซึ่งการทดสอบทำไม่ได้ ให้เริ่มการจำลองใหม่โดยไม่พิมพ์</translation>
    </message>
    <message>
        <source>No target has this yet: only the simulator runs it.</source>
        <translation>ยังไม่มีเป้าหมายใดรองรับ รันได้เฉพาะในการจำลอง</translation>
    </message>
    <message>
        <source>Use the simulator, or one of these targets: %1.</source>
        <translation>ให้ใช้การจำลอง หรือเป้าหมายต่อไปนี้: %1</translation>
    </message>
    <message>
        <source>%1 does not fit one word. Put it in a tag, and exchange that.</source>
        <translation>%1 ใหญ่เกินหนึ่งเวิร์ด ให้ใส่ไว้ในแท็กแล้วแลกเปลี่ยนแท็กนั้น</translation>
    </message>
    <message>
        <source>The range runs past the end of %1. Set the number of words to %2.</source>
        <translation>ช่วงนี้เลยจุดสิ้นสุดของ %1 ให้ตั้งจำนวนเวิร์ดเป็น %2</translation>
    </message>
    <message>
        <source>The range has only half of %1, which is a %2 of two words. Take both words, or neither.</source>
        <translation>ช่วงนี้มี %1 เพียงครึ่งเดียว ซึ่งเป็น %2 ขนาดสองเวิร์ด ให้รวมทั้งสองเวิร์ดหรือไม่รวมเลย</translation>
    </message>
    <message>
        <source>%1 has more than one word. Use an INT or a UINT.</source>
        <translation>%1 มีมากกว่าหนึ่งเวิร์ด ให้ใช้ INT หรือ UINT</translation>
    </message>
    <message>
        <source>%1 is a %2, and this format shows only one word. Choose Decimal or Hex.</source>
        <translation>%1 เป็น %2 แต่รูปแบบนี้แสดงได้เพียงเวิร์ดเดียว ให้เลือกฐานสิบหรือฐานสิบหก</translation>
    </message>
    <message>
        <source>CLRWDT was left out. A program here does not look after a watchdog.</source>
        <translation>ตัด CLRWDT ออกแล้ว โปรแกรมที่นี่ไม่ต้องดูแลวอตช์ด็อก</translation>
    </message>
    <message>
        <source>If %1 does not fit its width of %2, it is sent in full. LDmicro sends wrong characters then.</source>
        <translation>ถ้า %1 ยาวเกิน %2 หลัก จะส่งครบทุกหลัก ส่วน LDmicro จะส่งอักขระผิดในกรณีนี้</translation>
    </message>
    <message>
        <source>Letters beyond ASCII are sent as UTF-8. LDmicro sends them in the file&apos;s code page.</source>
        <translation>อักษรนอก ASCII จะส่งเป็น UTF-8 ส่วน LDmicro ส่งตามโค้ดเพจของไฟล์</translation>
    </message>
    <message>
        <source>The whole text goes into a queue, and the element is on until that is empty. LDmicro sends one character a scan.</source>
        <translation>ข้อความทั้งหมดจะเข้าคิว และองค์ประกอบจะเปิดจนกว่าคิวจะว่าง ส่วน LDmicro ส่งสแกนละหนึ่งอักขระ</translation>
    </message>
    <message>
        <source>%1 is retained. On a new board it has its initial value; in LDmicro, whatever the EEPROM holds.</source>
        <translation>%1 คงค่าไว้เมื่อไฟดับ บนบอร์ดใหม่จะเป็นค่าเริ่มต้น ส่วนใน LDmicro จะเป็นค่าที่อยู่ใน EEPROM</translation>
    </message>
    <message>
        <source>%1 is kept in the retained word %2. On a new board that is zero; in LDmicro, whatever the EEPROM holds.</source>
        <translation>%1 ถูกเก็บในเวิร์ดคงค่า %2 บนบอร์ดใหม่จะเป็นศูนย์ ส่วนใน LDmicro จะเป็นค่าที่อยู่ใน EEPROM</translation>
    </message>
    <message>
        <source>%1 is taken as two BCD digits in one byte, as in older versions of LDmicro.</source>
        <translation>ถือว่า %1 เป็น BCD สองหลักในหนึ่งไบต์ เช่นเดียวกับ LDmicro รุ่นเก่า</translation>
    </message>
    <message>
        <source>%1 is taken as up to four BCD digits, one in each byte, as in LDmicro 5&apos;s simulator.</source>
        <translation>ถือว่า %1 เป็น BCD ไม่เกินสี่หลัก ไบต์ละหนึ่งหลัก เช่นเดียวกับตัวจำลองของ LDmicro 5</translation>
    </message>
    <message>
        <source>The random numbers in %1 may come in another order than in LDmicro.</source>
        <translation>เลขสุ่มใน %1 อาจมีลำดับต่างจากใน LDmicro</translation>
    </message>
    <message>
        <source>An earlier table is also called %1. Here each keeps its own values; LDmicro may use the first&apos;s.</source>
        <translation>ตารางก่อนหน้าก็ชื่อ %1 ที่นี่แต่ละตารางใช้ค่าของตัวเอง แต่ LDmicro อาจใช้ค่าของตารางแรก</translation>
    </message>
    <message>
        <source>The piecewise-linear table for %1 was expanded into compares and sums.</source>
        <translation>ตารางเชิงเส้นเป็นช่วงของ %1 ถูกขยายเป็นการเปรียบเทียบและการคำนวณ</translation>
    </message>
    <message>
        <source>The timer %1 became a word that counts scans, as it does in LDmicro.</source>
        <translation>ไทม์เมอร์ %1 กลายเป็นเวิร์ดที่นับสแกน เช่นเดียวกับใน LDmicro</translation>
    </message>
    <message>
        <source>%1 starts off here. In LDmicro, a TOF whose time is a variable may start on.</source>
        <translation>ที่นี่ %1 เริ่มต้นที่ปิด ใน LDmicro นั้น TOF ที่ใช้ตัวแปรเป็นเวลาอาจเริ่มต้นที่เปิด</translation>
    </message>
    <message>
        <source>The bytes of %1 go into a queue, and the element is on until that is empty. LDmicro has no queue, so its timing differs.</source>
        <translation>ไบต์ของ %1 จะเข้าคิว และองค์ประกอบจะเปิดจนกว่าคิวจะว่าง LDmicro ไม่มีคิว จังหวะเวลาจึงต่างกัน</translation>
    </message>
    <message>
        <source>LDmicro stops the scan until all bytes of %1 have come. Here they come over several scans.</source>
        <translation>LDmicro หยุดสแกนจนกว่าจะได้รับไบต์ของ %1 ครบ ที่นี่จะรับในหลายสแกน</translation>
    </message>
    <message>
        <source>UART_SEND_BUSY is on while the line is free, as LDmicro 5 reads it.</source>
        <translation>UART_SEND_BUSY จะเปิดขณะที่สายว่าง ตามที่ LDmicro 5 ตีความ</translation>
    </message>
    <message>
        <source>LDmicro sets %1 when a sum overflows. Here it is a plain relay: use MATH_ERROR.</source>
        <translation>LDmicro เซ็ต %1 เมื่อผลคำนวณล้น แต่ที่นี่เป็นรีเลย์ธรรมดา ให้ใช้ MATH_ERROR</translation>
    </message>
    <message>
        <source>%1 is not a proper number. It is taken as %2, as LDmicro reads it.</source>
        <translation>%1 ไม่ใช่ตัวเลขที่ถูกต้อง จึงถือเป็น %2 ตามที่ LDmicro อ่าน</translation>
    </message>
    <message>
        <source>%1 has %2 bits in LDmicro, but %3 here. It overflows at another value.</source>
        <translation>%1 มี %2 บิตใน LDmicro แต่ที่นี่มี %3 บิต จึงล้นที่ค่าต่างกัน</translation>
    </message>
    <message>
        <source>%1 is a plain word here. It does not change which pins are inputs or outputs.</source>
        <translation>ที่นี่ %1 เป็นเวิร์ดธรรมดา ไม่เปลี่ยนว่าขาใดเป็นอินพุตหรือเอาต์พุต</translation>
    </message>
    <message>
        <source>The port %1 is the output channel %2. It reads as what was last written. X and Y names on its pins are separate bits here.</source>
        <translation>พอร์ต %1 คือแชนเนลเอาต์พุต %2 เมื่ออ่านจะได้ค่าที่เขียนล่าสุด ชื่อ X และ Y บนขาของพอร์ตนี้เป็นบิตแยกต่างหาก</translation>
    </message>
    <message>
        <source>The port %1 is the input channel %2. X and Y names on its pins are separate bits here.</source>
        <translation>พอร์ต %1 คือแชนเนลอินพุต %2 ชื่อ X และ Y บนขาของพอร์ตนี้เป็นบิตแยกต่างหาก</translation>
    </message>
    <message>
        <source>%1 reads %2, which is sampled once a scan. LDmicro&apos;s pin and reference voltage are not kept.</source>
        <translation>%1 อ่านค่า %2 ซึ่งถูกสุ่มอ่านสแกนละครั้ง ขาและแรงดันอ้างอิงของ LDmicro ไม่ถูกนำมาด้วย</translation>
    </message>
    <message>
        <source>The PWM output %1 is %2, where 1000 is always on. A duty beyond its range is clamped. LDmicro&apos;s pin and frequency are not kept.</source>
        <translation>เอาต์พุต PWM %1 คือ %2 โดย 1000 คือเปิดตลอด ค่าดิวตี้ที่เกินช่วงจะถูกจำกัดไว้ในช่วง ขาและความถี่ของ LDmicro ไม่ถูกนำมาด้วย</translation>
    </message>
    <message>
        <source>A power cut has no operand and no value.</source>
        <translation>ขั้นไฟดับไม่มีโอเปอแรนด์และไม่มีค่า</translation>
    </message>
    <message>
        <source>Online cannot show %1 and the variables after it: the blocks have more memory than the monitor&apos;s word map has room for.</source>
        <translation>ออนไลน์แสดง %1 และตัวแปรที่อยู่ถัดไปไม่ได้ เพราะบล็อกใช้หน่วยความจำมากกว่าที่ผังเวิร์ดของมอนิเตอร์รองรับ</translation>
    </message>
    <message>
        <source>This variable lies beyond the part of the blocks&apos; memory that a board can show. Use the simulator, or fewer instances.</source>
        <translation>ตัวแปรนี้อยู่นอกส่วนของหน่วยความจำบล็อกที่บอร์ดแสดงได้ ให้ใช้ตัวจำลอง หรือลดจำนวนอินสแตนซ์</translation>
    </message>
    <message>
        <source>The program does not use this variable, so the board does not have it.</source>
        <translation>โปรแกรมไม่ได้ใช้ตัวแปรนี้ บอร์ดจึงไม่มีค่านี้</translation>
    </message>
    <message>
        <source>PLCopen cannot choose an item in a table of another block. Give that block an input for the position and an output for the item.</source>
        <translation>PLCopen เลือกรายการในตารางของบล็อกอื่นไม่ได้ ให้เพิ่มอินพุตสำหรับตำแหน่งและเอาต์พุตสำหรับรายการในบล็อกนั้น</translation>
    </message>
    <message>
        <source>This table shares words with another tag, which PLCopen does not allow. Give each its own words.</source>
        <translation>ตารางนี้ใช้เวิร์ดร่วมกับแท็กอื่น ซึ่ง PLCopen ไม่อนุญาต ให้กำหนดเวิร์ดแยกกัน</translation>
    </message>
    <message>
        <source>%1 is used as a REAL and also as a word or a bit, which PLCopen cannot do. Give each use its own words.</source>
        <translation>%1 ถูกใช้เป็นทั้ง REAL และเวิร์ดหรือบิต ซึ่ง PLCopen ทำไม่ได้ ให้กำหนดเวิร์ดแยกกันสำหรับแต่ละการใช้งาน</translation>
    </message>
    <message>
        <source>%1 is a part of a variable that is not retained, so in the export it starts afresh after a power cut.</source>
        <translation>%1 เป็นส่วนหนึ่งของตัวแปรที่ไม่คงค่า ในไฟล์ที่ส่งออกจึงจะเริ่มใหม่หลังไฟดับ</translation>
    </message>
    <message>
        <source>In the export this timer waits at most %1, even if its time is longer.</source>
        <translation>ในไฟล์ที่ส่งออก ไทเมอร์นี้รอได้นานที่สุด %1 แม้เวลาที่ตั้งไว้จะนานกว่านั้น</translation>
    </message>
    <message>
        <source>Rungbench stores no REAL result beyond 3.4e38, and takes one below 1.2e-38 as zero. The export does not test for these, here or in the rungs that follow.</source>
        <translation>Rungbench จะไม่เก็บผลลัพธ์ REAL ที่เกิน 3.4e38 และถือว่าค่าที่ต่ำกว่า 1.2e-38 เป็นศูนย์ ไฟล์ที่ส่งออกไม่ตรวจกรณีเหล่านี้ ทั้งที่นี่และในรังก์ถัดไป</translation>
    </message>
    <message>
        <source>Rungbench cannot import all of this export again. Keep the project.</source>
        <translation>Rungbench นำเข้าไฟล์ที่ส่งออกนี้กลับมาได้ไม่ครบ ให้เก็บโปรเจกต์ไว้</translation>
    </message>
    <message>
        <source>With %1, the arrays would take more than %2 words. So each use of it is a placeholder.</source>
        <translation>เมื่อรวม %1 แล้ว อาร์เรย์จะใช้เกิน %2 เวิร์ด ทุกจุดที่ใช้จึงเป็นตัวยึดตำแหน่ง</translation>
    </message>
    <message>
        <source>The array %1 is not used, so it was left out.</source>
        <translation>อาร์เรย์ %1 ไม่ได้ถูกใช้ จึงละไว้</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say whether the tag is retained. Use 1 or 0.</source>
        <translation>&quot;%1&quot; ไม่ได้บอกว่าแท็กคงค่าหรือไม่ ให้ใช้ 1 หรือ 0</translation>
    </message>
    <message>
        <source>The variable %1 is not used. Use it or delete it.</source>
        <translation>ตัวแปร %1 ไม่ได้ถูกใช้ ให้นำไปใช้หรือลบออก</translation>
    </message>
    <message>
        <source>%1 is not a function, or has the wrong number of values. Use ABS(x), MIN(a, b), MAX(a, b) or LIMIT(low, x, high).</source>
        <translation>%1 ไม่ใช่ฟังก์ชัน หรือมีจำนวนค่าไม่ถูกต้อง ให้ใช้ ABS(x), MIN(a, b), MAX(a, b) หรือ LIMIT(ต่ำสุด, x, สูงสุด)</translation>
    </message>
    <message>
        <source>The instance %1 is not called any more.</source>
        <translation>อินสแตนซ์ %1 ไม่ถูกเรียกอีกแล้ว</translation>
    </message>
    <message>
        <source>The variables of blocks cannot be set while the ladder has errors. Correct those first.</source>
        <translation>ตั้งค่าตัวแปรของบล็อกไม่ได้ขณะแลดเดอร์มีข้อผิดพลาด ให้แก้ไขก่อน</translation>
    </message>
    <message>
        <source>A pin takes a number, and no unit. The pin&apos;s comment says what it counts in.</source>
        <translation>ขารับเฉพาะตัวเลขโดยไม่มีหน่วย หมายเหตุของขาจะบอกว่านับเป็นหน่วยใด</translation>
    </message>
    <message>
        <source>A pin cannot be inverted. Drive a relay with a closed contact, and give that to the pin.</source>
        <translation>กลับค่าที่ขาไม่ได้ ให้ใช้หน้าสัมผัสปิดขับรีเลย์ แล้วต่อรีเลย์นั้นเข้ากับขา</translation>
    </message>
    <message>
        <source>A pin takes one operand, and no formula. Work it out with CALC first.</source>
        <translation>ขารับโอเปอแรนด์ได้ตัวเดียวและใช้สูตรคำนวณไม่ได้ ให้คำนวณด้วย CALC ก่อน</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>อินพุต</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>เอาต์พุต</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>ภายใน</translation>
    </message>
    <message>
        <source>%1 is also used outside these rungs, and cannot pass through a pin. Select those rungs too.</source>
        <translation>%1 ถูกใช้นอกรังก์เหล่านี้ด้วย และส่งผ่านขาไม่ได้ ให้เลือกรังก์เหล่านั้นด้วย</translation>
    </message>
    <message>
        <source>Rung %1 has an error. Correct it first.</source>
        <translation>รังก์ %1 มีข้อผิดพลาด ให้แก้ไขก่อน</translation>
    </message>
    <message>
        <source>These rungs lie between an MC and its MCR. Select all from the MC to the MCR.</source>
        <translation>รังก์เหล่านี้อยู่ระหว่าง MC กับ MCR ให้เลือกทั้งหมดตั้งแต่ MC ถึง MCR</translation>
    </message>
    <message>
        <source>%1 and %2 share memory, and these rungs write it. Use only one of the two in them.</source>
        <translation>%1 กับ %2 ใช้หน่วยความจำร่วมกัน และรังก์เหล่านี้เขียนค่าลงไป ให้ใช้เพียงอย่างเดียวในรังก์เหล่านี้</translation>
    </message>
    <message>
        <source>These rungs write %1 and read it back, which a pin cannot do in the same way. Use a word between.</source>
        <translation>รังก์เหล่านี้เขียน %1 แล้วอ่านกลับ ซึ่งขาทำแบบเดียวกันไม่ได้ ให้ใช้เวิร์ดคั่นกลาง</translation>
    </message>
    <message>
        <source>These rungs cannot become a block. %1</source>
        <translation>รังก์เหล่านี้ทำเป็นบล็อกไม่ได้ %1</translation>
    </message>
    <message>
        <source>There is no free memory for the type %1. Remove some tags.</source>
        <translation>ไม่มีหน่วยความจำว่างสำหรับชนิด %1 ให้ลบแท็กบางตัว</translation>
    </message>
    <message>
        <source>The type %1 has no room at %2, and something else uses that address. There is room at %3: change the operand first.</source>
        <translation>ที่ %2 ไม่มีที่พอสำหรับชนิด %1 และมีส่วนอื่นใช้แอดเดรสนั้นอยู่ ที่ %3 มีที่ว่าง ให้เปลี่ยนโอเปอแรนด์ก่อน</translation>
    </message>
    <message>
        <source>The target %1 has no analogue inputs, so it cannot read %2. %3</source>
        <translation>เป้าหมาย %1 ไม่มีอินพุตแอนะล็อก จึงอ่าน %2 ไม่ได้ %3</translation>
    </message>
    <message>
        <source>The target %1 has no PWM outputs, so it cannot drive %2. %3</source>
        <translation>เป้าหมาย %1 ไม่มีเอาต์พุต PWM จึงขับ %2 ไม่ได้ %3</translation>
    </message>
    <message>
        <source>The target %1 has no retained values, so %2 cannot be RETAIN. %3</source>
        <translation>เป้าหมาย %1 คงค่าเมื่อไฟดับไม่ได้ %2 จึงเป็น RETAIN ไม่ได้ %3</translation>
    </message>
    <message>
        <source>The target %1 has no text on the UART, so it cannot run %2. %3</source>
        <translation>เป้าหมาย %1 ไม่มีข้อความทาง UART จึงรัน %2 ไม่ได้ %3</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>บล็อกใหม่</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>มีรายการชื่อ %1 อยู่แล้ว เลือกชื่ออื่น</translation>
    </message>
    <message>
        <source>%1 cannot be typed here. Blocks and their variables are on the Blocks page, and tags on the Tags page.</source>
        <translation>พิมพ์ %1 ตรงนี้ไม่ได้ บล็อกและตัวแปรอยู่ที่หน้าบล็อก ส่วนแท็กอยู่ที่หน้าแท็ก</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>ไม่ได้วางสิ่งใด %1</translation>
    </message>
    <message>
        <source>This project has another block called %1, so this one is called %2.</source>
        <translation>โปรเจกต์นี้มีบล็อกอื่นชื่อ %1 อยู่แล้ว บล็อกนี้จึงได้ชื่อ %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Retained</source>
        <translation>คงค่า</translation>
    </message>
    <message>
        <source>At a power cut</source>
        <translation>เมื่อไฟดับ</translation>
    </message>
    <message>
        <source>On a board only inputs and outputs with a terminal can be forced, such as 3200 or 0000.</source>
        <translation>บนบอร์ดบังคับค่าได้เฉพาะอินพุตและเอาต์พุตที่มีขั้วต่อ เช่น 3200 หรือ 0000</translation>
    </message>
    <message>
        <source>This block has no variable called %1. Check the spelling, or add the variable. A tag must come in through a pin.</source>
        <translation>บล็อกนี้ไม่มีตัวแปรชื่อ %1 ตรวจสอบการสะกด หรือเพิ่มตัวแปร แท็กต้องส่งเข้าทางขา</translation>
    </message>
</context>
<context>
    <name>rb::TextsTable</name>
    <message>
        <source>Only incomplete</source>
        <translation>เฉพาะที่ไม่ครบ</translation>
    </message>
    <message>
        <source>Show only the texts that lack a language</source>
        <translation>แสดงเฉพาะข้อความที่ยังขาดบางภาษา</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>ตำแหน่ง</translation>
    </message>
    <message>
        <source>Change text</source>
        <translation>เปลี่ยนข้อความ</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(ยังไม่มี)</translation>
    </message>
    <message>
        <source>Missing: %1</source>
        <translation>ยังขาด: %1</translation>
    </message>
</context>
<context>
    <name>rb::TimingChart</name>
    <message>
        <source>Add a tag or an operand</source>
        <translation>เพิ่มแท็กหรือโอเปอแรนด์</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>ขยาย</translation>
    </message>
    <message>
        <source>Show fewer scans</source>
        <translation>แสดงสแกนน้อยลง</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>Show more scans</source>
        <translation>แสดงสแกนมากขึ้น</translation>
    </message>
    <message>
        <source>The timing chart draws a simulation. For a board&apos;s values over time, use the Trend pane.</source>
        <translation>แผนภาพเวลาแสดงเฉพาะการจำลอง หากต้องการดูค่าของบอร์ดตามเวลา ให้ใช้กราฟแนวโน้ม</translation>
    </message>
    <message>
        <source>Type a tag or an operand above to see it scan by scan.</source>
        <translation>พิมพ์แท็กหรือโอเปอแรนด์ด้านบนเพื่อดูทีละสแกน</translation>
    </message>
</context>
<context>
    <name>rb::TrafficModel</name>
    <message>
        <source>sent</source>
        <translation>ส่ง</translation>
    </message>
    <message>
        <source>received</source>
        <translation>รับ</translation>
    </message>
    <message>
        <source>heard</source>
        <translation>ฟังได้</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>ลิงก์</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>ทิศทาง</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>ไบต์</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>ความหมาย</translation>
    </message>
</context>
<context>
    <name>rb::TrafficView</name>
    <message>
        <source>Filter</source>
        <translation>กรอง</translation>
    </message>
    <message>
        <source>Faults only</source>
        <translation>เฉพาะที่ผิดพลาด</translation>
    </message>
    <message>
        <source>Show only damaged frames and refusals</source>
        <translation>แสดงเฉพาะเฟรมที่เสียหายและการปฏิเสธ</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>พัก</translation>
    </message>
    <message>
        <source>Stop adding frames to the list; the link goes on</source>
        <translation>หยุดเพิ่มเฟรมในรายการ โดยลิงก์ยังทำงานต่อ</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>บันทึกการรับส่ง</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>ล้าง</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>ล้างรายการ</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>บันทึก…</translation>
    </message>
    <message>
        <source>Save this link&apos;s frames as a capture</source>
        <translation>เก็บเฟรมของลิงก์นี้เป็นบันทึกการรับส่ง</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>เก็บบันทึกการรับส่ง</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>เปิด…</translation>
    </message>
    <message>
        <source>Show a saved capture in place of the list</source>
        <translation>แสดงบันทึกการรับส่งที่เก็บไว้แทนรายการ</translation>
    </message>
    <message>
        <source>Open capture</source>
        <translation>เปิดบันทึกการรับส่ง</translation>
    </message>
    <message>
        <source>read 200 3, write 100 1 2, or bytes such as &lt;ESC&gt;R00C80003&lt;CR&gt;</source>
        <translation>read 200 3, write 100 1 2 หรือไบต์ เช่น &lt;ESC&gt;R00C80003&lt;CR&gt;</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>ส่ง</translation>
    </message>
    <message>
        <source>Send this frame once. Its station, sum and ending are filled in</source>
        <translation>ส่งเฟรมนี้หนึ่งครั้ง โดยเติมสถานี ผลรวมตรวจสอบ และส่วนปิดท้ายให้</translation>
    </message>
    <message>
        <source>This is the capture %1. Turn Pause off to see live traffic again.</source>
        <translation>นี่คือบันทึกการรับส่ง %1 ปิด &quot;พัก&quot; เพื่อกลับไปดูการรับส่งปัจจุบัน</translation>
    </message>
    <message>
        <source>No frames yet. Connect the link, and press Test link or watch some values.</source>
        <translation>ยังไม่มีเฟรม เชื่อมต่อลิงก์ แล้วกดทดสอบลิงก์หรือเฝ้าดูค่า</translation>
    </message>
</context>
<context>
    <name>rb::TransferDialog</name>
    <message>
        <source>Address or tag</source>
        <translation>แอดเดรสหรือแท็ก</translation>
    </message>
    <message>
        <source>In the device</source>
        <translation>ในอุปกรณ์</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>ไม่ทราบ</translation>
    </message>
    <message>
        <source>To be written</source>
        <translation>ค่าที่จะเขียน</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>เปรียบเทียบอีกครั้ง</translation>
    </message>
    <message>
        <source>Write these</source>
        <translation>เขียนค่าเหล่านี้</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>กำลังอ่านอุปกรณ์…</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>กำลังเขียนและอ่านกลับ…</translation>
    </message>
    <message>
        <source>The device already has these values.</source>
        <translation>อุปกรณ์มีค่าเหล่านี้อยู่แล้ว</translation>
    </message>
    <message>
        <source>Values that differ: %1 of %2. Nothing has been written yet.</source>
        <translation>ค่าที่ต่างกัน: %1 จาก %2 ยังไม่ได้เขียนค่าใด</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>เขียนและอ่านกลับแล้ว</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>อนุญาตให้เขียน</translation>
    </message>
</context>
<context>
    <name>rb::TrendPlot</name>
    <message>
        <source>Trend</source>
        <translation>กราฟแนวโน้ม</translation>
    </message>
</context>
<context>
    <name>rb::TrendView</name>
    <message>
        <source>List</source>
        <translation>รายการ</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>พัก</translation>
    </message>
    <message>
        <source>Hold the picture; values are still collected</source>
        <translation>หยุดภาพไว้ โดยยังเก็บค่าต่อไป</translation>
    </message>
    <message>
        <source>Trigger…</source>
        <translation>ทริกเกอร์…</translation>
    </message>
    <message>
        <source>Pause when a value crosses a level, with what came before it in view</source>
        <translation>พักเมื่อค่าข้ามระดับที่กำหนด โดยยังเห็นช่วงก่อนหน้านั้น</translation>
    </message>
    <message>
        <source>Save the time span that is shown</source>
        <translation>บันทึกช่วงเวลาที่แสดงอยู่</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>ส่งออก</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>เส้นกราฟ</translation>
    </message>
    <message>
        <source>Change watch list</source>
        <translation>เปลี่ยนรายการเฝ้าดู</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>ทริกเกอร์</translation>
    </message>
    <message>
        <source>rises to</source>
        <translation>เพิ่มขึ้นถึง</translation>
    </message>
    <message>
        <source>falls to</source>
        <translation>ลดลงถึง</translation>
    </message>
    <message>
        <source>When it</source>
        <translation>เมื่อค่า</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>บันทึกไฟล์แล้ว: %1</translation>
    </message>
    <message>
        <source>Tick a line of the list to give it a pen.</source>
        <translation>ทำเครื่องหมายที่บรรทัดในรายการเพื่อแสดงเป็นเส้นกราฟ</translation>
    </message>
    <message>
        <source>Click for cursor A, right-click for B.</source>
        <translation>คลิกเพื่อวางเคอร์เซอร์ A คลิกขวาเพื่อวาง B</translation>
    </message>
    <message>
        <source>Add lines to this list in the Watch pane. Then tick them here.</source>
        <translation>เพิ่มแถวให้รายการนี้ในบานหน้าต่างเฝ้าดู แล้วทำเครื่องหมายที่นี่</translation>
    </message>
</context>
<context>
    <name>rb::VariablesTable</name>
    <message>
        <source>New variable…</source>
        <translation>ตัวแปรใหม่…</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>ตัวแปร</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>ขึ้น</translation>
    </message>
    <message>
        <source>Move the variable up, and so its pin</source>
        <translation>เลื่อนตัวแปรและขาของมันขึ้น</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>ลง</translation>
    </message>
    <message>
        <source>Move the variable down, and so its pin</source>
        <translation>เลื่อนตัวแปรและขาของมันลง</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Delete the selected variables</source>
        <translation>ลบตัวแปรที่เลือก</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Rename variable</source>
        <translation>เปลี่ยนชื่อตัวแปร</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>เพิ่มตัวแปร</translation>
    </message>
    <message>
        <source>Change variable</source>
        <translation>แก้ไขตัวแปร</translation>
    </message>
    <message>
        <source>Delete variables</source>
        <translation>ลบตัวแปร</translation>
    </message>
    <message>
        <source>Move variable</source>
        <translation>ย้ายตัวแปร</translation>
    </message>
</context>
<context>
    <name>rb::VirtualDisplayForm</name>
    <message>
        <source>Cable plugged in</source>
        <translation>เสียบสายอยู่</translation>
    </message>
    <message>
        <source>As slow as the real line</source>
        <translation>ช้าเท่าสายจริง</translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation>หน่วงเวลา (ms)</translation>
    </message>
    <message>
        <source>Noise (%)</source>
        <translation>สัญญาณรบกวน (%)</translation>
    </message>
    <message>
        <source>Busy writes</source>
        <translation>ไม่ว่างเมื่อเขียน</translation>
    </message>
    <message>
        <source>Touch</source>
        <translation>แตะ</translation>
    </message>
    <message>
        <source>address, space, value</source>
        <translation>แอดเดรส เว้นวรรค ค่า</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
</context>
<context>
    <name>rb::WatchView</name>
    <message>
        <source>Change watch list</source>
        <translation>เปลี่ยนรายการเฝ้าดู</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>State</source>
        <translation>สถานะ</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>แลดเดอร์</translation>
    </message>
    <message>
        <source>Reset the extremes</source>
        <translation>รีเซ็ตค่าต่ำสุดและสูงสุด</translation>
    </message>
    <message>
        <source>Forget the lowest and highest values</source>
        <translation>ล้างค่าต่ำสุดและสูงสุดที่จำไว้</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>ต่ำสุด</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>สูงสุด</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>หมายเหตุ</translation>
    </message>
    <message>
        <source>Type a tag, an address such as 100, or a range such as 100-119 in the first row. Then connect, or simulate.</source>
        <translation>พิมพ์แท็ก แอดเดรส เช่น 100 หรือช่วง เช่น 100-119 ในแถวแรก แล้วเชื่อมต่อหรือจำลอง</translation>
    </message>
</context>
<context>
    <name>rb::WiringPane</name>
    <message>
        <source>Wiring</source>
        <translation>การต่อสาย</translation>
    </message>
    <message>
        <source>Sample frame</source>
        <translation>เฟรมตัวอย่าง</translation>
    </message>
</context>
<context>
    <name>rb::WorkArea</name>
    <message>
        <source>Side by side</source>
        <translation>แสดงคู่กัน</translation>
    </message>
    <message>
        <source>Show this pane beside the others, or put it back</source>
        <translation>แสดงบานหน้าต่างนี้ข้างบานอื่น หรือนำกลับที่เดิม</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Close this pane. The View menu opens it again</source>
        <translation>ปิดบานหน้าต่างนี้ เปิดอีกครั้งได้จากเมนูมุมมอง</translation>
    </message>
    <message>
        <source>Move to the centre</source>
        <translation>ย้ายไปตรงกลาง</translation>
    </message>
    <message>
        <source>Move beside the centre</source>
        <translation>ย้ายไปข้างส่วนกลาง</translation>
    </message>
    <message>
        <source>Move to the left</source>
        <translation>ย้ายไปทางซ้าย</translation>
    </message>
    <message>
        <source>Move to the right</source>
        <translation>ย้ายไปทางขวา</translation>
    </message>
    <message>
        <source>Move to the lower right</source>
        <translation>ย้ายไปขวาล่าง</translation>
    </message>
    <message>
        <source>Move to the bottom</source>
        <translation>ย้ายไปด้านล่าง</translation>
    </message>
    <message>
        <source>Move to a window of its own</source>
        <translation>แยกเป็นหน้าต่างใหม่</translation>
    </message>
</context>
<context>
    <name>rb::Workspace</name>
    <message>
        <source>Board</source>
        <translation>บอร์ด</translation>
    </message>
</context>
</TS>
