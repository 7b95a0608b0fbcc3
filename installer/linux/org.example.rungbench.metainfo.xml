<?xml version="1.0" encoding="UTF-8"?>
<!-- The id must be a reversed domain name. The project has none, so it uses one that is reserved for examples. -->
<component type="desktop-application">
  <id>org.example.rungbench</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Rungbench</name>
  <summary>Draw and test ladder logic, and talk to operator displays</summary>
  <summary xml:lang="ja">ラダーを作成・テストし、表示器と通信します</summary>
  <summary xml:lang="th">วาดและทดสอบแลดเดอร์ และสื่อสารกับจอแสดงผล</summary>
  <description>
    <p>Rungbench is a workstation for people who keep small machines running. In one project you draw and test ladder
      logic, compile it to 8051 firmware, and talk to a Pro-face GP or a GV display.</p>
    <p xml:lang="ja">Rungbench は、小型機械を保守する人のための開発環境です。1つのプロジェクトで、ラダーの作成とテスト、8051 ファームウェアへのコンパイル、Pro-face GP や GV 表示器との通信ができます。</p>
    <p xml:lang="th">Rungbench เป็นโปรแกรมสำหรับผู้ดูแลเครื่องจักรขนาดเล็ก ในโปรเจกต์เดียว คุณวาดและทดสอบแลดเดอร์ คอมไพล์เป็นเฟิร์มแวร์ 8051 และสื่อสารกับจอแสดงผล Pro-face GP หรือ GV ได้</p>
    <p>Every device has a virtual twin, so it works with no hardware. It has not been tried on real hardware, and is
      not for safety functions.</p>
    <p xml:lang="ja">すべての機器に仮想版があるため、実機がなくても動作します。実機では試験していません。安全機能には使用できません。</p>
    <p xml:lang="th">อุปกรณ์ทุกชนิดมีตัวเสมือน จึงใช้งานได้โดยไม่ต้องมีฮาร์ดแวร์ โปรแกรมนี้ยังไม่เคยทดลองกับฮาร์ดแวร์จริง และห้ามใช้กับงานด้านความปลอดภัย</p>
  </description>
  <developer_name>Rungbench developers</developer_name>
  <launchable type="desktop-id">rungbench.desktop</launchable>
  <provides>
    <binary>rungbench</binary>
    <binary>rungbench-cli</binary>
    <library>librungbench-link.so.1</library>
    <mediatype>application/x-rungbench</mediatype>
  </provides>
  <languages>
    <lang>en</lang>
    <lang>ja</lang>
    <lang>th</lang>
  </languages>
  <content_rating type="oars-1.1"/>
</component>
