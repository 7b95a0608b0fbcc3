<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rungbench">
    <comment>Rungbench project</comment>
    <comment xml:lang="ja">Rungbench プロジェクト</comment>
    <comment xml:lang="th">โปรเจกต์ Rungbench</comment>
    <sub-class-of type="text/plain"/>
    <icon name="rungbench"/>
    <glob pattern="*.rungbench"/>
  </mime-type>
</mime-info>
