<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>rb::Banner</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>rb::BlockBar</name>
    <message>
        <source>Back to the call</source>
        <translation>呼び出しに戻る</translation>
    </message>
    <message>
        <source>Leave the block, and go to the ladder that calls it</source>
        <translation>ブロックを閉じて、呼び出し元のラダーに移動します</translation>
    </message>
    <message>
        <source>The instance whose values are shown while the ladder runs</source>
        <translation>ラダーの実行中に値を表示するインスタンス</translation>
    </message>
    <message>
        <source>Not called yet</source>
        <translation>呼び出しなし</translation>
    </message>
    <message>
        <source>Variables…</source>
        <translation>変数…</translation>
    </message>
    <message>
        <source>Change the block&apos;s pins and local variables</source>
        <translation>ブロックのピンとローカル変数を変更します</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック %1</translation>
    </message>
</context>
<context>
    <name>rb::BlockCommands</name>
    <message>
        <source>Make a block of these rungs…</source>
        <translation>選択したラングをブロックにする…</translation>
    </message>
    <message>
        <source>Move the selected rungs into a function block, and call it in their place</source>
        <translation>選択したラングをファンクションブロックに移し、元の場所で呼び出します</translation>
    </message>
    <message>
        <source>Pins of the call…</source>
        <translation>呼び出しのピン…</translation>
    </message>
    <message>
        <source>Choose what each pin of the call at the cursor is given</source>
        <translation>カーソル位置の呼び出しの各ピンに渡すものを選びます</translation>
    </message>
    <message>
        <source>Open the block</source>
        <translation>ブロックを開く</translation>
    </message>
    <message>
        <source>Show the rungs of the call at the cursor, with this instance&apos;s power flow</source>
        <translation>カーソル位置の呼び出しのラングを、このインスタンスの導通状態とともに表示します</translation>
    </message>
    <message>
        <source>Put the cursor on the call of a block.</source>
        <translation>カーソルをブロックの呼び出しに合わせてください。</translation>
    </message>
    <message>
        <source>A block is made of the program&apos;s own rungs. Go back to the program first.</source>
        <translation>ブロックにできるのはプログラム本体のラングです。先にプログラムに戻ってください。</translation>
    </message>
    <message>
        <source>Select the rungs first: click the number of the first, and with Shift that of the last.</source>
        <translation>先にラングを選択してください。最初のラングの番号をクリックし、Shift を押しながら最後のラングの番号をクリックします。</translation>
    </message>
    <message>
        <source>The name of the block for rungs %1 to %2:</source>
        <translation>ラング %1～%2 のブロック名:</translation>
    </message>
    <message>
        <source>Make a block</source>
        <translation>ブロック化</translation>
    </message>
    <message>
        <source>The rungs are now the block %1, called here as %2. To call it again, take it from the palette.</source>
        <translation>ラングはブロック %1 になり、ここで %2 として呼び出されます。もう一度呼び出すには、パレットから選んでください。</translation>
    </message>
    <message>
        <source>Rename instance</source>
        <translation>インスタンス名の変更</translation>
    </message>
</context>
<context>
    <name>rb::BlocksPage</name>
    <message>
        <source>A block is a piece of ladder that can be used many times. Take one from the library, start a new one, or select rungs and choose Ladder &gt; Make a block.</source>
        <translation>ブロックは何度でも使えるラダーの部品です。ライブラリから選ぶか、新規に作るか、ラングを選択して [ラダー] メニューからブロックにしてください。</translation>
    </message>
    <message>
        <source>Change block</source>
        <translation>ブロックの変更</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>インスタンス</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>New block…</source>
        <translation>新しいブロック…</translation>
    </message>
    <message>
        <source>Start an empty block, and open it in the ladder editor</source>
        <translation>空のブロックを作り、ラダーエディタで開きます</translation>
    </message>
    <message>
        <source>Open its rungs</source>
        <translation>ラングを開く</translation>
    </message>
    <message>
        <source>Show the block in the ladder editor</source>
        <translation>ブロックをラダーエディタに表示します</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy the block and those that it calls, for another project</source>
        <translation>ブロックと、それが呼び出すブロックを、別のプロジェクト用にコピーします</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Add the blocks that are on the clipboard</source>
        <translation>クリップボードのブロックを追加します</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete the block, if nothing calls it</source>
        <translation>どこからも呼び出されていなければ、ブロックを削除します</translation>
    </message>
    <message>
        <source>From the library</source>
        <translation>ライブラリから</translation>
    </message>
    <message>
        <source>Add a copy of a ready-made block to this project</source>
        <translation>既製のブロックのコピーをこのプロジェクトに追加します</translation>
    </message>
    <message>
        <source>Rename block</source>
        <translation>ブロック名の変更</translation>
    </message>
    <message>
        <source>The name of the block:</source>
        <translation>ブロック名:</translation>
    </message>
    <message>
        <source>This project already has that block, as %1.</source>
        <translation>そのブロックは %1 としてこのプロジェクトにすでにあります。</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>ブロックの追加</translation>
    </message>
    <message>
        <source>The clipboard has no block. Copy one on the Blocks page of the other project.</source>
        <translation>クリップボードにブロックがありません。コピー元のプロジェクトの [ブロック] ページでコピーしてください。</translation>
    </message>
    <message>
        <source>%1 is still called, as %2. Delete that call first.</source>
        <translation>%1 はまだ %2 として呼び出されています。先にその呼び出しを削除してください。</translation>
    </message>
    <message>
        <source>Delete block</source>
        <translation>ブロックの削除</translation>
    </message>
</context>
<context>
    <name>rb::BoardPanel</name>
    <message>
        <source>Virtual board</source>
        <translation>仮想ボード</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Loader speed</source>
        <translation>ローダー通信速度</translation>
    </message>
    <message>
        <source>Loader parity</source>
        <translation>ローダーパリティ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶数</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇数</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Switches %1, lamps %2</source>
        <translation>スイッチ %1、ランプ %2</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Waiting for a transfer</source>
        <translation>転送待ち</translation>
    </message>
    <message>
        <source>The board runs the program of the last transfer. That is not what the editor shows now.</source>
        <translation>ボードは前回転送したプログラムを実行しています。エディターに今表示されているものとは異なります。</translation>
    </message>
</context>
<context>
    <name>rb::CellEditor</name>
    <message>
        <source>Element</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>%1 is a new name. Give it the next free operand (Ctrl+Enter takes the first), or correct it.</source>
        <translation>%1 は新しい名前です。次の空きオペランドを割り付けるか（Ctrl+Enter で先頭の候補）、名前を修正してください。</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>直前の行: %1</translation>
    </message>
    <message>
        <source>A comment line of a list. To edit the comment of a rung, press Esc and then Ctrl+M</source>
        <translation>リストのコメント行です。ラングのコメントを編集するには、Esc の後に Ctrl+M を押します</translation>
    </message>
    <message>
        <source>Take it (Enter)</source>
        <translation>確定 (Enter)</translation>
    </message>
    <message>
        <source>Leave it (Esc)</source>
        <translation>キャンセル (Esc)</translation>
    </message>
    <message>
        <source>A tag&apos;s name, or an instruction such as AND NOT Stop or TON T0 2s</source>
        <translation>タグ名、または AND NOT Stop や TON T0 2s などの命令</translation>
    </message>
    <message>
        <source>%1 is an input and cannot be written. Choose another tag, or give this one a new operand wherever it is used.</source>
        <translation>%1 は入力なので書き込めません。別のタグを選ぶか、このタグに新しいオペランドを割り当ててください（使用箇所すべてが変わります）。</translation>
    </message>
    <message>
        <source>%1 is a new name. Make it a variable of this block (Ctrl+Enter takes the first), or correct it.</source>
        <translation>%1 は新しい名前です。このブロックの変数にするか (Ctrl+Enter で最初の候補)、名前を直してください。</translation>
    </message>
</context>
<context>
    <name>rb::CommsPanel</name>
    <message>
        <source>Change link</source>
        <translation>リンクの変更</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Open or close the link to the display</source>
        <translation>表示器とのリンクを接続または切断します</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>傍受</translation>
    </message>
    <message>
        <source>Show someone else&apos;s traffic on this port, and send nothing</source>
        <translation>何も送信せず、このポート上の他の機器の通信を表示します</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>書込許可</translation>
    </message>
    <message>
        <source>Let this window change the display&apos;s memory until the link is closed</source>
        <translation>リンクを切断するまで、このウィンドウから表示器のメモリを変更できるようにします</translation>
    </message>
    <message>
        <source>Test link</source>
        <translation>通信テスト</translation>
    </message>
    <message>
        <source>Send one harmless request to each display, and report the round trip</source>
        <translation>各表示器に影響のない要求を1回送り、往復時間を表示します</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自動検出</translation>
    </message>
    <message>
        <source>Find the display&apos;s settings, by reading only</source>
        <translation>読み出しだけで表示器の設定を調べます</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>リンクの追加…</translation>
    </message>
    <message>
        <source>Add a link to another display or line</source>
        <translation>別の表示器や回線へのリンクを追加します</translation>
    </message>
    <message>
        <source>New link</source>
        <translation>新規リンク</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>リンクの追加</translation>
    </message>
    <message>
        <source>Delete link</source>
        <translation>リンクの削除</translation>
    </message>
    <message>
        <source>Delete this link from the project</source>
        <translation>このリンクをプロジェクトから削除します</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>テスト中…</translation>
    </message>
    <message>
        <source>Found: %1, %2.</source>
        <translation>検出しました: %1、%2。</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>サムチェック</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>局番</translation>
    </message>
</context>
<context>
    <name>rb::ConnectGuide</name>
    <message>
        <source>Detect</source>
        <translation>自動検出</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>ポート / アドレス</translation>
    </message>
    <message>
        <source>1. Where is the display?</source>
        <translation>1. 表示器の接続先</translation>
    </message>
    <message>
        <source>Choose its serial port, or type the port&apos;s name or an address such as 192.168.0.10:1024.</source>
        <translation>シリアルポートを選ぶか、ポート名または 192.168.0.10:1024 のようなアドレスを入力してください。</translation>
    </message>
    <message>
        <source>2. Find its settings</source>
        <translation>2. 通信設定を調べる</translation>
    </message>
    <message>
        <source>Detect tries each protocol and speed. It only reads.</source>
        <translation>自動検出は各プロトコルと通信速度を試します。読み出しだけを行います。</translation>
    </message>
    <message>
        <source>Show live values</source>
        <translation>現在値を表示</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>先頭ワード</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>ワード数</translation>
    </message>
    <message>
        <source>3. Which words do you want to see?</source>
        <translation>3. 表示するワード</translation>
    </message>
    <message>
        <source>Virtual display</source>
        <translation>仮想表示器</translation>
    </message>
    <message>
        <source>On a GV, reading some words clears them. Choose only words that you know are not in its read-clear area.</source>
        <translation>GV には読み出すとクリアされるワードがあります。リードクリアエリアの外だと分かっているワードだけを選んでください。</translation>
    </message>
    <message>
        <source>The port and the settings that are found become those of the link %1.</source>
        <translation>ポートと検出した設定は、リンク %1 に保存されます。</translation>
    </message>
</context>
<context>
    <name>rb::ConsentAction</name>
    <message>
        <source>Allow reads that clear</source>
        <translation>クリアを伴う読出を許可</translation>
    </message>
    <message>
        <source>Reading some words of a GV clears them, which takes data from the machine&apos;s own host</source>
        <translation>GV の一部のワードは読み出すとクリアされるため、装置本来のホストがそのデータを受け取れなくなります</translation>
    </message>
</context>
<context>
    <name>rb::CrossReferenceView</name>
    <message>
        <source>Operand</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>書込</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>読出</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>A tag or an operand; empty for all</source>
        <translation>タグまたはオペランド（空欄ですべて）</translation>
    </message>
    <message>
        <source>Nothing uses this. Type another tag or operand above.</source>
        <translation>使用箇所はありません。上の欄に別のタグかオペランドを入力してください。</translation>
    </message>
</context>
<context>
    <name>rb::DevicePane</name>
    <message>
        <source>Virtual display</source>
        <translation>仮想表示器</translation>
    </message>
    <message>
        <source>Make it misbehave, and see what the traffic and the values do.</source>
        <translation>わざと異常を起こして、通信ログと値の変化を確かめられます。</translation>
    </message>
    <message>
        <source>To try faults with no hardware, choose the transport &quot;Virtual display&quot; in the link settings.</source>
        <translation>実機なしで異常を試すには、リンク設定で接続方式「仮想表示器」を選んでください。</translation>
    </message>
</context>
<context>
    <name>rb::DiffView</name>
    <message>
        <source>There are no differences.</source>
        <translation>差分はありません。</translation>
    </message>
    <message>
        <source>Rungs that are the same: %1</source>
        <translation>同一のラング: %1</translation>
    </message>
    <message>
        <source>Rung %1, before</source>
        <translation>ラング %1（変更前）</translation>
    </message>
    <message>
        <source>Rung %1, removed</source>
        <translation>ラング %1（削除）</translation>
    </message>
    <message>
        <source>Rung %1, changed</source>
        <translation>ラング %1（変更後）</translation>
    </message>
    <message>
        <source>Rung %1, added</source>
        <translation>ラング %1（追加）</translation>
    </message>
    <message>
        <source>Choose File &gt; Compare to see how this project differs from a file.</source>
        <translation>「ファイル」&gt;「ファイルと比較」で、このプロジェクトとファイルの違いを表示します。</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック %1</translation>
    </message>
</context>
<context>
    <name>rb::EventsView</name>
    <message>
        <source>Follow screen changes</source>
        <translation>画面切替を追跡</translation>
    </message>
    <message>
        <source>Poll each display&apos;s screen number, which takes a little of the line</source>
        <translation>各表示器の画面番号をポーリングします。回線の負荷が少し増えます</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>割り込み</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書込</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Forget these events</source>
        <translation>これらのイベントを消去します</translation>
    </message>
    <message>
        <source>Interrupts, writes and faults of a link are listed here as they happen.</source>
        <translation>割り込み、書き込み、リンクの異常が起きると、ここに表示されます。</translation>
    </message>
</context>
<context>
    <name>rb::ExchangeCommands</name>
    <message>
        <source>Import a table…</source>
        <translation>表のインポート…</translation>
    </message>
    <message>
        <source>Take tags, recipes or screen texts from a CSV table</source>
        <translation>CSV の表からタグ、レシピ、画面テキストを取り込みます</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>表のインポート</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>印刷…</translation>
    </message>
    <message>
        <source>Write the project in this form</source>
        <translation>プロジェクトをこの形式で書き出します</translation>
    </message>
    <message>
        <source>Instruction list</source>
        <translation>命令リスト</translation>
    </message>
    <message>
        <source>Tags as CSV</source>
        <translation>タグ (CSV)</translation>
    </message>
    <message>
        <source>Recipes as CSV</source>
        <translation>レシピ (CSV)</translation>
    </message>
    <message>
        <source>Screen texts as CSV</source>
        <translation>画面テキスト (CSV)</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>The table was taken. Undo takes it out again.</source>
        <translation>表を取り込みました。「元に戻す」で取り消せます。</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>%1 を開けませんでした。%2</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>エクスポート中…</translation>
    </message>
    <message>
        <source>See the pages first, then print the ladder, its tags and the cross reference</source>
        <translation>ページを確認してから、ラダー、タグ、クロスリファレンスを印刷します</translation>
    </message>
</context>
<context>
    <name>rb::FileCommands</name>
    <message>
        <source>The other order of the coils changes what the program does, and your edits are not carried over. Import again?</source>
        <translation>コイルの順序を変えるとプログラムの動作が変わります。また、編集した内容は引き継がれません。再インポートしますか？</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Start an empty project</source>
        <translation>空のプロジェクトを作成します</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Open a project, or import a program</source>
        <translation>プロジェクトを開くか、プログラムをインポートします</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>プロジェクトを保存します</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>プロジェクトを別の名前で保存します</translation>
    </message>
    <message>
        <source>Projects and programs</source>
        <translation>プロジェクトとプログラム</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Compare with the saved file</source>
        <translation>保存済みファイルと比較</translation>
    </message>
    <message>
        <source>Show what has changed since the project was saved</source>
        <translation>プロジェクトの保存後の変更点を表示します</translation>
    </message>
    <message>
        <source>This project has not been saved yet.</source>
        <translation>このプロジェクトはまだ保存されていません。</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>ファイルと比較…</translation>
    </message>
    <message>
        <source>Show how another project differs from this one</source>
        <translation>別のプロジェクトとの違いを表示します</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Close Rungbench</source>
        <translation>Rungbench を終了します</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>このプロジェクトの変更を保存しますか？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>%1 を開けませんでした。%2</translation>
    </message>
    <message>
        <source>Imported. Save it as a project; the original file stays as it is.</source>
        <translation>インポートしました。プロジェクトとして保存してください。元のファイルは変更されません。</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Tables, recordings, captures and HEX files</source>
        <translation>表、記録、キャプチャ、HEX ファイル</translation>
    </message>
    <message>
        <source>Open with an encoding</source>
        <translation>文字コードを指定して開く</translation>
    </message>
    <message>
        <source>Open a file whose text was guessed wrongly</source>
        <translation>文字コードが誤判定されたファイルを開きます</translation>
    </message>
    <message>
        <source>The file is read-only, so this is a copy. Saving asks for a new name.</source>
        <translation>ファイルが読み取り専用のため、コピーを開きました。保存時に新しい名前を指定します。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Rungbench ended on %1 with unsaved changes to %2. Take them up again?</source>
        <translation>Rungbench は %1 に、%2 の変更を保存しないまま終了しました。変更を復旧しますか？</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復旧</translation>
    </message>
    <message>
        <source>Ask again later</source>
        <translation>後で確認</translation>
    </message>
    <message>
        <source>The changes are back, and not saved yet.</source>
        <translation>変更を復旧しました。まだ保存されていません。</translation>
    </message>
    <message>
        <source>%1 was changed by someone else after you opened it. Saving would lose their changes.</source>
        <translation>%1 は、開いた後に他のユーザーが変更しています。保存すると、その変更は失われます。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>Imported, with notes. The Problems list says what was changed or left out; the original file stays as it is.</source>
        <translation>インポートしましたが、注意点があります。変更や省略の内容は問題の一覧にあります。元のファイルはそのままです。</translation>
    </message>
</context>
<context>
    <name>rb::FillDialog</name>
    <message>
        <source>Fill</source>
        <translation>一括設定</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>先頭ワード</translation>
    </message>
    <message>
        <source>Last word</source>
        <translation>最終ワード</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Words: %1. They are compared first, and nothing is written yet.</source>
        <translation>ワード数: %1。先に比較します。まだ書き込みません。</translation>
    </message>
</context>
<context>
    <name>rb::FindBar</name>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Find the next</source>
        <translation>次を検索します</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Find the previous</source>
        <translation>前を検索します</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Replace the operand in this cell</source>
        <translation>このセルのオペランドを置換します</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>Replace the operand in every rung, test and watch list</source>
        <translation>すべてのラング、テスト、ウォッチリストのオペランドを置換します</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>%1 は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Places replaced: %1</source>
        <translation>置換した箇所: %1</translation>
    </message>
</context>
<context>
    <name>rb::FirmwareCommands</name>
    <message>
        <source>Compile</source>
        <translation>コンパイル</translation>
    </message>
    <message>
        <source>Make the firmware, and write its HEX file and listing beside the project</source>
        <translation>ファームウェアを生成し、HEX ファイルとリスティングをプロジェクトと同じ場所に書き出します</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>Compile, load the firmware into the board, and start it</source>
        <translation>コンパイルし、ファームウェアをボードに転送して起動します</translation>
    </message>
    <message>
        <source>Transfer a HEX file…</source>
        <translation>HEX ファイルの転送…</translation>
    </message>
    <message>
        <source>Load any Intel HEX file into the board, and start it</source>
        <translation>任意の Intel HEX ファイルをボードに転送して起動します</translation>
    </message>
    <message>
        <source>Allow writes to the board</source>
        <translation>ボードへの書込許可</translation>
    </message>
    <message>
        <source>Let this window set and force values on the board until Online ends</source>
        <translation>オンラインを終了するまで、このウィンドウからボードの値を設定、強制できるようにします</translation>
    </message>
    <message>
        <source>Transferring…</source>
        <translation>転送中…</translation>
    </message>
    <message>
        <source>Compiling…</source>
        <translation>コンパイル中…</translation>
    </message>
    <message>
        <source>Save the project, and Compile writes the HEX file beside it.</source>
        <translation>プロジェクトを保存すると、コンパイル時に同じ場所へ HEX ファイルが書き出されます。</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>Transfer a HEX file</source>
        <translation>HEX ファイルの転送</translation>
    </message>
    <message>
        <source>Nothing was transferred. %1</source>
        <translation>何も転送されませんでした。%1</translation>
    </message>
    <message>
        <source>This replaces the program in the board on %1 and starts it at once. The machine may move. Is everyone clear of it?</source>
        <translation>%1 のボードのプログラムを置き換え、直ちに起動します。機械が動くおそれがあります。全員が機械から離れていますか？</translation>
    </message>
    <message>
        <source>Transfer and start</source>
        <translation>転送して起動</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Transferred and started. The board&apos;s UART now leads to the virtual display of the link %1.</source>
        <translation>転送して起動しました。ボードの UART はリンク %1 の仮想表示器につながっています。</translation>
    </message>
    <message>
        <source>Transferred and started.</source>
        <translation>転送して起動しました。</translation>
    </message>
    <message>
        <source>This is firmware. Transfer it to the virtual board?</source>
        <translation>これはファームウェアです。仮想ボードに転送しますか？</translation>
    </message>
    <message>
        <source>The project changed while it was being compiled, so nothing was written or transferred. Try again.</source>
        <translation>コンパイル中にプロジェクトが変更されたため、書き出しも転送もしていません。もう一度実行してください。</translation>
    </message>
    <message>
        <source>The HEX file beside the project is of an earlier program.</source>
        <translation>プロジェクトと同じ場所にある HEX ファイルは、以前のプログラムのものです。</translation>
    </message>
    <message>
        <source>This was a HEX file, which may not be the program that the editor shows.</source>
        <translation>HEX ファイルを転送しました。エディターに表示されているプログラムとは異なる場合があります。</translation>
    </message>
    <message>
        <source>The HEX file beside the project could not be brought up to date.</source>
        <translation>プロジェクトと同じ場所にある HEX ファイルを更新できませんでした。</translation>
    </message>
    <message>
        <source>Reset the virtual board</source>
        <translation>仮想ボードをリセット</translation>
    </message>
    <message>
        <source>Go Online</source>
        <translation>オンラインにする</translation>
    </message>
</context>
<context>
    <name>rb::ForcesView</name>
    <message>
        <source>Tag</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Forced to</source>
        <translation>強制値</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>End the force on the operand</source>
        <translation>オペランドの強制を解除します</translation>
    </message>
    <message>
        <source>Release all</source>
        <translation>すべて解除</translation>
    </message>
    <message>
        <source>End every force</source>
        <translation>すべての強制を解除します</translation>
    </message>
    <message>
        <source>Nothing is forced. Right-click an element, or select it and use these buttons.</source>
        <translation>強制はありません。要素を右クリックするか、選択してから上のボタンを押してください。</translation>
    </message>
</context>
<context>
    <name>rb::JobStrip</name>
    <message>
        <source>Start page</source>
        <translation>スタートページ</translation>
    </message>
    <message>
        <source>Show the examples and the recent files</source>
        <translation>サンプルと最近使ったファイルを表示します</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>プログラム</translation>
    </message>
    <message>
        <source>Draw, simulate and test the ladder</source>
        <translation>ラダーの作成、シミュレーション、テスト</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Draw the operator&apos;s screens, and run them</source>
        <translation>操作画面を作成して実行します</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>モニター</translation>
    </message>
    <message>
        <source>Watch and change the values of a display or the ladder</source>
        <translation>表示器やラダーの値を監視、変更します</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Set up the link to a display, and see its traffic</source>
        <translation>表示器とのリンクを設定し、通信ログを確認します</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Choose the board, and load the firmware into it</source>
        <translation>ボードを選び、ファームウェアを転送します</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>ホーム</translation>
    </message>
</context>
<context>
    <name>rb::Keypad</name>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書込</translation>
    </message>
</context>
<context>
    <name>rb::LadderEdits</name>
    <message>
        <source>Unfinished rungs paste whole into Rungbench, but are left out of the text for other programs.</source>
        <translation>未完成のラングは Rungbench にはそのまま貼り付けられますが、他のプログラム向けのテキストには含まれません。</translation>
    </message>
    <message>
        <source>%1 is %2, which this project already uses.</source>
        <translation>%1 は %2 ですが、このプロジェクトですでに使用されています。</translation>
    </message>
    <message>
        <source>%1 is %2 here, but was %3 where it came from.</source>
        <translation>%1 はここでは %2 ですが、コピー元では %3 でした。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>何も貼り付けられませんでした。%1</translation>
    </message>
    <message>
        <source>Change element</source>
        <translation>要素の変更</translation>
    </message>
    <message>
        <source>Insert element</source>
        <translation>要素の挿入</translation>
    </message>
    <message>
        <source>Draw wire</source>
        <translation>接続線の描画</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Insert rung</source>
        <translation>ラングの挿入</translation>
    </message>
    <message>
        <source>Delete rungs</source>
        <translation>ラングの削除</translation>
    </message>
    <message>
        <source>Move rungs</source>
        <translation>ラングの移動</translation>
    </message>
    <message>
        <source>Enable rungs</source>
        <translation>ラングの有効化</translation>
    </message>
    <message>
        <source>Disable rungs</source>
        <translation>ラングの無効化</translation>
    </message>
    <message>
        <source>Change comment</source>
        <translation>コメントの変更</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>行の挿入</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>行の削除</translation>
    </message>
    <message>
        <source>Insert column</source>
        <translation>列の挿入</translation>
    </message>
    <message>
        <source>The list has a tick of %1, but this project keeps its own of %2. You can change it on the Target page.</source>
        <translation>リストのスキャン周期は %1 ですが、このプロジェクトは %2 のままです。ターゲットページで変更できます。</translation>
    </message>
    <message>
        <source>Move element</source>
        <translation>要素の移動</translation>
    </message>
    <message>
        <source>Change section</source>
        <translation>セクションの変更</translation>
    </message>
    <message>
        <source>Move section</source>
        <translation>セクションの移動</translation>
    </message>
    <message>
        <source>To move a whole section, use Ladder &gt; Section.</source>
        <translation>セクション全体を移動するには、「ラダー」&gt;「セクション」を使ってください。</translation>
    </message>
</context>
<context>
    <name>rb::LadderPage</name>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Move the selected cells or rungs to the clipboard</source>
        <translation>選択したセルまたはラングをクリップボードに移動します</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy the selection, also as instruction-list text</source>
        <translation>選択範囲をコピーします（命令リストのテキストとしても使えます）</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Paste cells, rungs or instruction-list text</source>
        <translation>セル、ラング、または命令リストのテキストを貼り付けます</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete the selected cells or rungs</source>
        <translation>選択したセルまたはラングを削除します</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Select every rung</source>
        <translation>すべてのラングを選択します</translation>
    </message>
    <message>
        <source>Find and replace…</source>
        <translation>検索と置換…</translation>
    </message>
    <message>
        <source>Find a tag, an operand or text in the ladder</source>
        <translation>ラダー内のタグ、オペランド、テキストを検索します</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>次を検索</translation>
    </message>
    <message>
        <source>Go to the next place found</source>
        <translation>次に見つかった場所へ移動します</translation>
    </message>
    <message>
        <source>Edit element</source>
        <translation>要素の編集</translation>
    </message>
    <message>
        <source>Type over the element at the cursor</source>
        <translation>カーソル位置の要素を入力し直します</translation>
    </message>
    <message>
        <source>Rung comment…</source>
        <translation>ラングコメント…</translation>
    </message>
    <message>
        <source>Write what this rung is for</source>
        <translation>このラングの目的を記入します</translation>
    </message>
    <message>
        <source>Insert rung below</source>
        <translation>下にラングを挿入</translation>
    </message>
    <message>
        <source>Add an empty rung after this one</source>
        <translation>このラングの後に空のラングを追加します</translation>
    </message>
    <message>
        <source>Insert rung above</source>
        <translation>上にラングを挿入</translation>
    </message>
    <message>
        <source>Add an empty rung before this one</source>
        <translation>このラングの前に空のラングを追加します</translation>
    </message>
    <message>
        <source>Move rung up</source>
        <translation>ラングを上へ移動</translation>
    </message>
    <message>
        <source>Swap with the rung above</source>
        <translation>上のラングと入れ替えます</translation>
    </message>
    <message>
        <source>Move rung down</source>
        <translation>ラングを下へ移動</translation>
    </message>
    <message>
        <source>Swap with the rung below</source>
        <translation>下のラングと入れ替えます</translation>
    </message>
    <message>
        <source>Disable or enable rung</source>
        <translation>ラングの無効化/有効化</translation>
    </message>
    <message>
        <source>A disabled rung is kept, but does not run</source>
        <translation>無効にしたラングは残りますが、実行されません</translation>
    </message>
    <message>
        <source>Delete rung</source>
        <translation>ラングの削除</translation>
    </message>
    <message>
        <source>Delete the whole rung</source>
        <translation>ラング全体を削除します</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>行の挿入</translation>
    </message>
    <message>
        <source>Add a row under the cursor</source>
        <translation>カーソルの下に行を追加します</translation>
    </message>
    <message>
        <source>Insert column</source>
        <translation>列の挿入</translation>
    </message>
    <message>
        <source>Add a column at the cursor</source>
        <translation>カーソル位置に列を追加します</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>行の削除</translation>
    </message>
    <message>
        <source>Delete the cursor&apos;s row</source>
        <translation>カーソルのある行を削除します</translation>
    </message>
    <message>
        <source>Delete vertical link</source>
        <translation>縦線の削除</translation>
    </message>
    <message>
        <source>Delete the link at the left of the cursor</source>
        <translation>カーソルの左の縦線を削除します</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Draw the ladder larger</source>
        <translation>ラダーを大きく表示します</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Draw the ladder smaller</source>
        <translation>ラダーを小さく表示します</translation>
    </message>
    <message>
        <source>Rung comment</source>
        <translation>ラングコメント</translation>
    </message>
    <message>
        <source>What is this rung for? Ctrl+Enter accepts.</source>
        <translation>このラングの目的は何ですか？ Ctrl+Enter で確定します。</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>挿入</translation>
    </message>
    <message>
        <source>Change the kind</source>
        <translation>種類を切り替え</translation>
    </message>
    <message>
        <source>Turn an open contact into a closed one, or a coil into the next kind</source>
        <translation>a接点とb接点を切り替えます。コイルは次の種類にします</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>Tag comments</source>
        <translation>タグコメント</translation>
    </message>
    <message>
        <source>Show each tag&apos;s comment on the ladder</source>
        <translation>各タグのコメントをラダー上に表示します</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Fit the ladder to the width of the view</source>
        <translation>ラダーを表示幅に合わせます</translation>
    </message>
    <message>
        <source>Click where it goes. Esc puts it back.</source>
        <translation>置く場所をクリック。Esc で中止。</translation>
    </message>
</context>
<context>
    <name>rb::LadderPalette</name>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
</context>
<context>
    <name>rb::LadderSheet</name>
    <message>
        <source>Rungs: %1</source>
        <translation>ラング数: %1</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>問題: %1</translation>
    </message>
    <message>
        <source>Click an element in the palette, and then click here. Or type a name such as Start, or an instruction such as LD X0.</source>
        <translation>パレットの要素をクリックしてから、ここをクリックします。Start などの名前や、LD X0 などの命令も入力できます。</translation>
    </message>
    <message>
        <source>The next rung starts here.</source>
        <translation>次のラングはここから始まります。</translation>
    </message>
    <message>
        <source>AND or OUT goes on with the rung above, until you press Esc. LD starts the next rung.</source>
        <translation>Esc を押すまで、AND や OUT は上のラングの続きになります。LD で次のラングが始まります。</translation>
    </message>
    <message>
        <source>Draw the block&apos;s rungs here. A new name becomes an input, an output or a local variable.</source>
        <translation>ここにブロックのラングを描きます。新しい名前は入力、出力、ローカル変数のいずれかになります。</translation>
    </message>
</context>
<context>
    <name>rb::LadderView</name>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>The field on the ladder is waiting. Finish it, or press Esc.</source>
        <translation>ラダー上の入力欄が入力待ちです。入力を終えるか、Esc を押してください。</translation>
    </message>
</context>
<context>
    <name>rb::LevelsBox</name>
    <message>
        <source>Screen levels (0 is the brightest)</source>
        <translation>画面調整（0 が最も明るい）</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>輝度</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読出</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書込</translation>
    </message>
    <message>
        <source>The display accepted it.</source>
        <translation>表示器が受け付けました。</translation>
    </message>
    <message>
        <source>Sent. Read the levels to confirm it.</source>
        <translation>送信しました。調整値を読み出して確認してください。</translation>
    </message>
</context>
<context>
    <name>rb::LinkForm</name>
    <message>
        <source>Transport</source>
        <translation>接続方式</translation>
    </message>
    <message>
        <source>Virtual display</source>
        <translation>仮想表示器</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>プロファイル</translation>
    </message>
    <message>
        <source>Speed (bit/s)</source>
        <translation>通信速度 (bit/s)</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>データ長</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>パリティ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶数</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇数</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>ストップビット</translation>
    </message>
    <message>
        <source>SIO type</source>
        <translation>SIO 種別</translation>
    </message>
    <message>
        <source>RS-422/485, 2-wire</source>
        <translation>RS-422/485 2線式</translation>
    </message>
    <message>
        <source>RS-422/485, 4-wire</source>
        <translation>RS-422/485 4線式</translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation>フロー制御</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>局番</translation>
    </message>
    <message>
        <source>1,2,5; empty for 1:1</source>
        <translation>1,2,5（1:1 では空欄）</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>サムチェック</translation>
    </message>
    <message>
        <source>End frames with CR LF</source>
        <translation>フレーム終端を CR LF にする</translation>
    </message>
    <message>
        <source>Read each write back</source>
        <translation>書込ごとに読み返す</translation>
    </message>
    <message>
        <source>Wait (ms)</source>
        <translation>送信ウェイト (ms)</translation>
    </message>
    <message>
        <source>Time-out (ms)</source>
        <translation>タイムアウト (ms)</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>リトライ回数</translation>
    </message>
    <message>
        <source>Keep-alive (s)</source>
        <translation>キープアライブ (s)</translation>
    </message>
    <message>
        <source>Read area</source>
        <translation>読込エリア</translation>
    </message>
    <message>
        <source>Write area</source>
        <translation>書込エリア</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>Read-clear area</source>
        <translation>リードクリアエリア</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Read-clear words</source>
        <translation>リードクリアワード数</translation>
    </message>
    <message>
        <source>Save area</source>
        <translation>退避エリア</translation>
    </message>
    <message>
        <source>Words in a read</source>
        <translation>1回の読出ワード数</translation>
    </message>
    <message>
        <source>Use an ordinary LAN cable. For a serial device server, wire its serial side as for a PC.</source>
        <translation>通常の LAN ケーブルを使用してください。シリアルデバイスサーバーのシリアル側は、PC の場合と同様に結線してください。</translation>
    </message>
    <message>
        <source>PC, 9 pins</source>
        <translation>PC（9ピン）</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>アダプター</translation>
    </message>
    <message>
        <source>joined</source>
        <translation>短絡</translation>
    </message>
    <message>
        <source>Up to 15 m of shielded cable, with the shield earthed at one end only.</source>
        <translation>シールドケーブルで最長 15 m です。シールドは片側のみ接地してください。</translation>
    </message>
    <message>
        <source>Up to 500 m of shielded twisted pair, with 100 Ω across the pair at each end. Makers differ on which of A and B is plus.</source>
        <translation>シールド付きツイストペアで最長 500 m です。両端の線間に 100 Ω を接続してください。A と B のどちらがプラスかはメーカーにより異なります。</translation>
    </message>
    <message>
        <source>The manuals&apos; drawings are lost, so the pairing is inferred from the signals&apos; names.</source>
        <translation>マニュアルの図が失われているため、結線は信号名から推定しています。</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>ポート / アドレス</translation>
    </message>
    <message>
        <source>Local port</source>
        <translation>ローカルポート</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Direction control</source>
        <translation>送受信切替</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>RTS on to send</source>
        <translation>送信時にRTSオン</translation>
    </message>
    <message>
        <source>RTS off to send</source>
        <translation>送信時にRTSオフ</translation>
    </message>
    <message>
        <source>Words in a request</source>
        <translation>1要求のワード数</translation>
    </message>
    <message>
        <source>As the protocol allows</source>
        <translation>プロトコルの上限</translation>
    </message>
</context>
<context>
    <name>rb::ListTyping</name>
    <message>
        <source>Insert element</source>
        <translation>要素の挿入</translation>
    </message>
</context>
<context>
    <name>rb::ListView</name>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新規…</translation>
    </message>
    <message>
        <source>Add another to the project</source>
        <translation>プロジェクトにもう1つ追加します</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前の変更…</translation>
    </message>
    <message>
        <source>Give this one another name</source>
        <translation>この項目の名前を変更します</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete this one from the project</source>
        <translation>この項目をプロジェクトから削除します</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Address or tag</source>
        <translation>アドレスまたはタグ</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>ワード順</translation>
    </message>
    <message>
        <source>Address or tag…</source>
        <translation>アドレスまたはタグ…</translation>
    </message>
    <message>
        <source>Change watch list</source>
        <translation>ウォッチリストの変更</translation>
    </message>
    <message>
        <source>Change recipe</source>
        <translation>レシピの変更</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前の変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>%1 という名前はすでにあります。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>バイト数</translation>
    </message>
    <message>
        <source>Show the selected rows in this format</source>
        <translation>選択した行をこの形式で表示します</translation>
    </message>
    <message>
        <source>Select some rows first.</source>
        <translation>先に行を選択してください。</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>小数桁数</translation>
    </message>
</context>
<context>
    <name>rb::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Ladder</source>
        <translation>ラダー(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation>ボード(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>表示器(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>About Rungbench</source>
        <translation>Rungbench について</translation>
    </message>
    <message>
        <source>Show the version and the licence</source>
        <translation>バージョンとライセンスを表示します</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>直前の変更を取り消します</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直し</translation>
    </message>
    <message>
        <source>Make that change again</source>
        <translation>取り消した変更をやり直します</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>元に戻す: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>やり直し: %1</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>レイアウトのリセット</translation>
    </message>
    <message>
        <source>Change the language; your work stays as it is</source>
        <translation>言語を切り替えます。作業内容はそのまま残ります</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. The firmware that it makes is yours, with no conditions.</source>
        <translation>GNU General Public License バージョン 3 以降に基づくフリーソフトウェアです。生成したファームウェアはあなたのものであり、条件は一切ありません。</translation>
    </message>
    <message>
        <source>Nothing has been tried on real hardware. It is not for safety functions. The translations are model-made.</source>
        <translation>実機での動作確認は一切行っていません。安全機能には使用できません。翻訳は AI モデルによるものです。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>画面(&amp;S)</translation>
    </message>
    <message>
        <source>Help on this</source>
        <translation>このペインのヘルプ</translation>
    </message>
    <message>
        <source>Open the manual&apos;s page for the pane in use</source>
        <translation>使用中のペインに対応するマニュアルのページを開きます</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>The ten-minute tutorial</source>
        <translation>10分チュートリアル</translation>
    </message>
    <message>
        <source>A link that does not work</source>
        <translation>通信できないとき</translation>
    </message>
    <message>
        <source>Open the manual</source>
        <translation>マニュアルを開きます</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>ダークカラー</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>元に戻しました: %1</translation>
    </message>
    <message>
        <source>Keep a log…</source>
        <translation>動作ログを取る…</translation>
    </message>
    <message>
        <source>Write what the program does to a file, which you can attach to a report</source>
        <translation>プログラムの動作をファイルに書き出します。不具合の報告に添付できます</translation>
    </message>
    <message>
        <source>Keep a log</source>
        <translation>動作ログを取る</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>動作ログ</translation>
    </message>
    <message>
        <source>The log is on. Do again what went wrong, then turn it off in the Help menu.</source>
        <translation>動作ログを取っています。問題の起きた操作をもう一度行ってから、ヘルプメニューでオフにしてください。</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>Connect to a display…</source>
        <translation>表示器に接続…</translation>
    </message>
    <message>
        <source>Choose a port, find the display&apos;s settings and see its values</source>
        <translation>ポートを選び、表示器の設定を調べて、値を表示します</translation>
    </message>
    <message>
        <source>Open a pane here</source>
        <translation>ペインをここに開く</translation>
    </message>
    <message>
        <source>Open this pane in the job that you are doing</source>
        <translation>このペインを今の作業画面に開きます</translation>
    </message>
    <message>
        <source>Put this job&apos;s panes back where they started</source>
        <translation>この作業のペインを最初の配置に戻します</translation>
    </message>
    <message>
        <source>Use dark colours, or light ones</source>
        <translation>暗い配色と明るい配色を切り替えます</translation>
    </message>
</context>
<context>
    <name>rb::ManualWindow</name>
    <message>
        <source>Find on this page</source>
        <translation>ページ内を検索</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Go to the page before</source>
        <translation>前のページに戻ります</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Go to the list of pages</source>
        <translation>ページの一覧に移動します</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close the manual</source>
        <translation>マニュアルを閉じます</translation>
    </message>
    <message>
        <source>Rungbench manual</source>
        <translation>Rungbench マニュアル</translation>
    </message>
</context>
<context>
    <name>rb::MemoryView</name>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>移動先…</translation>
    </message>
    <message>
        <source>Fill…</source>
        <translation>一括設定…</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Read the whole memory, and from then on mark what differs</source>
        <translation>メモリ全体を読み出し、以後は値が変わった箇所に印を付けます</translation>
    </message>
    <message>
        <source>Snapshot taken. A word that differs from it is marked with *.</source>
        <translation>スナップショットを取得しました。値が異なるワードには * が付きます。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更箇所</translation>
    </message>
    <message>
        <source>Read the whole memory again, and show only the rows that differ from the snapshot</source>
        <translation>メモリ全体を再度読み出し、スナップショットと異なる行だけを表示します</translation>
    </message>
    <message>
        <source>Back up the memory…</source>
        <translation>メモリのバックアップ…</translation>
    </message>
    <message>
        <source>Save the display&apos;s memory as a CSV table</source>
        <translation>表示器のメモリを CSV の表として保存します</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>Restore the memory…</source>
        <translation>メモリの復元…</translation>
    </message>
    <message>
        <source>Show how the display differs from a backup, then write the differences</source>
        <translation>表示器とバックアップの差分を表示してから、その差分を書き込みます</translation>
    </message>
    <message>
        <source>In the snapshot: %1</source>
        <translation>スナップショットの値: %1</translation>
    </message>
    <message>
        <source>Nothing was read.</source>
        <translation>何も読み出されませんでした。</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>機器から読出中…</translation>
    </message>
    <message>
        <source>Words changed since the snapshot: %1</source>
        <translation>スナップショット以降に変化したワード数: %1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>一括設定</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Compare the display with this backup? Nothing is written yet.</source>
        <translation>表示器をこのバックアップと比較しますか？まだ何も書き込みません。</translation>
    </message>
    <message>
        <source>Include the system area, which changes the screen and the clock</source>
        <translation>システムデータエリアを含める（画面と時計が変わります）</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>%1 を開けませんでした。%2</translation>
    </message>
    <message>
        <source>On a GV, reading can destroy data. Tell the link where its areas are, or allow reads that clear.</source>
        <translation>GV では、読み出しでデータが消えることがあります。リンクに各エリアの位置を設定するか、クリアを伴う読出を許可してください。</translation>
    </message>
    <message>
        <source>The memory was not read</source>
        <translation>メモリを読み出せませんでした</translation>
    </message>
    <message>
        <source>Include the reserved area, which the display&apos;s manual forbids</source>
        <translation>予約エリアを含める（表示器のマニュアルでは書込禁止です）</translation>
    </message>
    <message>
        <source>Give a range of words one value</source>
        <translation>範囲内のワードを同じ値にします</translation>
    </message>
</context>
<context>
    <name>rb::ModeFrame</name>
    <message>
        <source>REAL DEVICE CAN BE WRITTEN: %1</source>
        <translation>実機に書込可能: %1</translation>
    </message>
    <message>
        <source>ONLINE</source>
        <translation>オンライン</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>シミュレーション</translation>
    </message>
</context>
<context>
    <name>rb::ObjectForm</name>
    <message>
        <source>Bound to</source>
        <translation>割付先</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>第2ペン</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>ワード順</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>バイト数</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>頂点</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字サイズ</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>文字揃え</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Shown by</source>
        <translation>表示条件</translation>
    </message>
    <message>
        <source>Enabled by</source>
        <translation>操作条件</translation>
    </message>
    <message>
        <source>Coloured by</source>
        <translation>色替え条件</translation>
    </message>
    <message>
        <source>That colour</source>
        <translation>色替え時の色</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Change object</source>
        <translation>オブジェクトの変更</translation>
    </message>
    <message>
        <source>A tag, D0, M0 or 100</source>
        <translation>タグ、D0、M0、100 など</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>小数桁数</translation>
    </message>
</context>
<context>
    <name>rb::ObjectPalette</name>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
</context>
<context>
    <name>rb::OperandCommands</name>
    <message>
        <source>Put the cursor on an element that has an operand.</source>
        <translation>オペランドのある要素にカーソルを置いてください。</translation>
    </message>
    <message>
        <source>Force on</source>
        <translation>強制 ON</translation>
    </message>
    <message>
        <source>Hold the bit at the cursor on, whatever the program does</source>
        <translation>プログラムに関係なく、カーソル位置のビットを ON に保ちます</translation>
    </message>
    <message>
        <source>Force off</source>
        <translation>強制 OFF</translation>
    </message>
    <message>
        <source>Hold the bit at the cursor off, whatever the program does</source>
        <translation>プログラムに関係なく、カーソル位置のビットを OFF に保ちます</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>End the force on the operand</source>
        <translation>オペランドの強制を解除します</translation>
    </message>
    <message>
        <source>Force to a value…</source>
        <translation>値を指定して強制…</translation>
    </message>
    <message>
        <source>Hold the operand at a value, whatever the program does</source>
        <translation>プログラムの動作に関係なく、オペランドの値を固定します</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>ON/OFF 切替</translation>
    </message>
    <message>
        <source>Turn the bit at the cursor on or off</source>
        <translation>カーソル位置のビットを ON または OFF にします</translation>
    </message>
    <message>
        <source>Set value…</source>
        <translation>値の設定…</translation>
    </message>
    <message>
        <source>Give the operand a value, which the program may change again</source>
        <translation>オペランドに値を設定します（プログラムが再び変更することがあります）</translation>
    </message>
    <message>
        <source>Why is this off?</source>
        <translation>OFF の原因は？</translation>
    </message>
    <message>
        <source>Mark what keeps power from the element at the cursor</source>
        <translation>カーソル位置の要素への導通を妨げている箇所を示します</translation>
    </message>
    <message>
        <source>Add to watch list</source>
        <translation>ウォッチリストに追加</translation>
    </message>
    <message>
        <source>Show the operand&apos;s value in the watch table</source>
        <translation>オペランドの値をウォッチの表に表示します</translation>
    </message>
    <message>
        <source>Add to timing chart</source>
        <translation>タイミングチャートに追加</translation>
    </message>
    <message>
        <source>Draw the operand over time while simulating</source>
        <translation>シミュレーション中のオペランドの時間変化を表示します</translation>
    </message>
    <message>
        <source>Where is this used?</source>
        <translation>使用箇所は？</translation>
    </message>
    <message>
        <source>List what reads and what writes the operand</source>
        <translation>オペランドを読み書きしている箇所を一覧表示します</translation>
    </message>
    <message>
        <source>The simulation is paused, so the rest of the ladder has not reacted yet. F11 runs one scan.</source>
        <translation>シミュレーションが一時停止中のため、ラダーの他の部分はまだ反応していません。F11 で 1 スキャン実行します。</translation>
    </message>
    <message>
        <source>The value for %1:</source>
        <translation>%1 の値:</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>強制</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>値の設定</translation>
    </message>
    <message>
        <source>Put the cursor on a coil of a rung that has run.</source>
        <translation>実行済みのラングのコイルにカーソルを置いてください。</translation>
    </message>
    <message>
        <source>the master control (MC) above</source>
        <translation>上にあるマスターコントロール (MC)</translation>
    </message>
    <message>
        <source>Nothing blocks it: it has power. If its bit is off, a later rung or a force changes it.</source>
        <translation>妨げるものはなく、通電しています。ビットが OFF の場合は、後のラングか強制が変更しています。</translation>
    </message>
    <message>
        <source>Power is blocked by: %1</source>
        <translation>導通を妨げている箇所: %1</translation>
    </message>
    <message>
        <source>Select a force in the list, or an element on the ladder.</source>
        <translation>一覧の強制か、ラダーの要素を選択してください。</translation>
    </message>
    <message>
        <source>That force belongs to another instance. Go back to the program first.</source>
        <translation>その強制は別のインスタンスのものです。先にプログラムに戻ってください。</translation>
    </message>
    <message>
        <source>Nothing calls this block yet, so its variables have no values.</source>
        <translation>このブロックはまだ呼び出されていないため、変数に値がありません。</translation>
    </message>
    <message>
        <source>Click beside one of the call&apos;s pins first.</source>
        <translation>先に、呼び出しのピンの横をクリックしてください。</translation>
    </message>
    <message>
        <source>If the call gives this input, it copies it in again in the next scan. To hold it, force it.</source>
        <translation>呼び出しでこの入力が指定されていると、次のスキャンで上書きされます。保つには強制してください。</translation>
    </message>
    <message>
        <source>The call of this instance has no power, so none of its rungs runs. Go back to the call, and ask there.</source>
        <translation>このインスタンスの呼び出しが通電していないため、どのラングも実行されません。呼び出しに戻って、そこで調べてください。</translation>
    </message>
    <message>
        <source>The call has power. To see why an output is off, open the block and ask at its coil.</source>
        <translation>呼び出しは通電しています。出力がオフの理由は、ブロックを開いてそのコイルで調べてください。</translation>
    </message>
</context>
<context>
    <name>rb::PaneArea</name>
    <message>
        <source>Panes</source>
        <translation>ペイン</translation>
    </message>
</context>
<context>
    <name>rb::PanelPage</name>
    <message>
        <source>Allow writes</source>
        <translation>書込許可</translation>
    </message>
    <message>
        <source>Let the panel&apos;s switches and entries write to the device</source>
        <translation>パネルのスイッチや数値入力から機器に書き込めるようにします</translation>
    </message>
    <message>
        <source>Run the panel</source>
        <translation>パネルの実行</translation>
    </message>
    <message>
        <source>Run the screens on the chosen source, or stop them</source>
        <translation>選択した取得元で画面を実行または停止します</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面表示</translation>
    </message>
    <message>
        <source>Run the screens alone; Esc comes back</source>
        <translation>画面だけを表示して実行します。Esc で戻ります</translation>
    </message>
    <message>
        <source>A viewer of</source>
        <translation>ビューアー</translation>
    </message>
    <message>
        <source>The display on</source>
        <translation>表示器として動作</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Change panel</source>
        <translation>パネルの変更</translation>
    </message>
    <message>
        <source>The panel has stopped, as its source has changed.</source>
        <translation>取得元が変更されたため、パネルを停止しました。</translation>
    </message>
    <message>
        <source>%1 may still be on. If you close now, nothing will turn it off.</source>
        <translation>%1 はオンのままの可能性があります。今閉じると、オフにはなりません。</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>このまま閉じる</translation>
    </message>
    <message>
        <source>A write is still on its way. If you close now, it may be lost.</source>
        <translation>書込がまだ完了していません。今閉じると、失われる可能性があります。</translation>
    </message>
    <message>
        <source>Stay open</source>
        <translation>閉じない</translation>
    </message>
</context>
<context>
    <name>rb::PanelView</name>
    <message>
        <source>Panel</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>This project has no screens. Draw one on the Screens page.</source>
        <translation>このプロジェクトには画面がありません。「画面」ページで作成してください。</translation>
    </message>
</context>
<context>
    <name>rb::PanelWindow</name>
    <message>
        <source>Close the panel</source>
        <translation>パネルを閉じます</translation>
    </message>
</context>
<context>
    <name>rb::Panes</name>
    <message>
        <source>Compile to see the listing.</source>
        <translation>コンパイルするとリスティングが表示されます。</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>ターゲット</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>リスティング</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>ウォッチ</translation>
    </message>
    <message>
        <source>Timing chart</source>
        <translation>タイミングチャート</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>強制一覧</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>通信ログ</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>クロスリファレンス</translation>
    </message>
    <message>
        <source>This project, as it is now</source>
        <translation>現在のプロジェクト</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差分</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Special relays</source>
        <translation>特殊リレー</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>スタートページ</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Link settings</source>
        <translation>リンク設定</translation>
    </message>
    <message>
        <source>Find a display</source>
        <translation>表示器を探す</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>ケーブル</translation>
    </message>
    <message>
        <source>The project changed, so the simulation no longer drives the display.</source>
        <translation>プロジェクトが変更されたため、シミュレーションと表示器の連動を停止しました。</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
</context>
<context>
    <name>rb::PinDialog</name>
    <message>
        <source>Call of %1</source>
        <translation>%1 の呼び出し</translation>
    </message>
    <message>
        <source>Open the block</source>
        <translation>ブロックを開く</translation>
    </message>
    <message>
        <source>Name of this instance</source>
        <translation>インスタンス名</translation>
    </message>
    <message>
        <source>Choose or type a tag for each pin, or a number for an input. A new name becomes a tag. A pin may stay empty.</source>
        <translation>各ピンにタグを選ぶか入力してください。入力ピンには数値も使えます。新しい名前はタグになります。ピンは空のままでもかまいません。</translation>
    </message>
</context>
<context>
    <name>rb::PrintPreview</name>
    <message>
        <source>Tag comments</source>
        <translation>タグコメント</translation>
    </message>
    <message>
        <source>List of tags</source>
        <translation>タグ一覧</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>クロスリファレンス</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>印刷…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF で保存…</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>印刷プレビュー</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>ページ数: %1</translation>
    </message>
</context>
<context>
    <name>rb::ProblemsView</name>
    <message>
        <source>Import again, with the coils in the file&apos;s order</source>
        <translation>コイルをファイル内の順にして再インポート</translation>
    </message>
    <message>
        <source>Import again, with the coils by position</source>
        <translation>コイルを位置の順にして再インポート</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Dismiss the import&apos;s notes</source>
        <translation>インポートの注記を消す</translation>
    </message>
    <message>
        <source>No problems were found. Press F5 to try the ladder.</source>
        <translation>問題は見つかりませんでした。F5 でラダーを試せます。</translation>
    </message>
</context>
<context>
    <name>rb::ProgramLoader</name>
    <message>
        <source>Opening %1…</source>
        <translation>%1 を開いています…</translation>
    </message>
</context>
<context>
    <name>rb::ProjectTree</name>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>まだありません</translation>
    </message>
    <message>
        <source>Put an object on the screen.</source>
        <translation>画面にオブジェクトを置いてください。</translation>
    </message>
    <message>
        <source>Type a name on the ladder, or on the Tags page. Then drag it from here.</source>
        <translation>ラダー上かタグのページで名前を入力してください。その後はここからドラッグできます。</translation>
    </message>
    <message>
        <source>Sections, and rungs that have a comment, are listed here.</source>
        <translation>セクションと、コメントのあるラングがここに表示されます。</translation>
    </message>
    <message>
        <source>Edit or rename…</source>
        <translation>編集／名前の変更…</translation>
    </message>
    <message>
        <source>New tag…</source>
        <translation>新規タグ…</translation>
    </message>
    <message>
        <source>No sections</source>
        <translation>セクションなし</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
</context>
<context>
    <name>rb::PropertyPanel</name>
    <message>
        <source>Choose an image…</source>
        <translation>画像の選択…</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新規…</translation>
    </message>
    <message>
        <source>Choose an image</source>
        <translation>画像の選択</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Change object</source>
        <translation>オブジェクトの変更</translation>
    </message>
    <message>
        <source>Objects selected: %1</source>
        <translation>選択中のオブジェクト: %1</translation>
    </message>
    <message>
        <source>What you typed before was not taken. %1</source>
        <translation>直前の入力は反映されていません。%1</translation>
    </message>
</context>
<context>
    <name>rb::RecipesPage</name>
    <message>
        <source>Recipe</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>送信…</translation>
    </message>
    <message>
        <source>Show how the device differs from this recipe, then write the differences</source>
        <translation>機器とこのレシピの差分を表示してから、その差分を書き込みます</translation>
    </message>
    <message>
        <source>Take from the device</source>
        <translation>機器から取得</translation>
    </message>
    <message>
        <source>Put the device&apos;s present values into this recipe</source>
        <translation>機器の現在値をこのレシピに取り込みます</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>This recipe is empty. Type a tag or an address into its table.</source>
        <translation>このレシピは空です。表にタグまたはアドレスを入力してください。</translation>
    </message>
    <message>
        <source>Send %1</source>
        <translation>%1 の送信</translation>
    </message>
    <message>
        <source>%1 could not be read, so the recipe stays as it was.</source>
        <translation>%1 を読み出せなかったため、レシピは変更されていません。</translation>
    </message>
    <message>
        <source>The recipe now has the device&apos;s values.</source>
        <translation>機器の値をレシピに取り込みました。</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>機器から読出中…</translation>
    </message>
    <message>
        <source>A recipe is a set of values to send together. Type a tag or an address in the first row, and then its value.</source>
        <translation>レシピは、まとめて送る値の組です。最初の行にタグかアドレスを入力し、続けて値を入力してください。</translation>
    </message>
</context>
<context>
    <name>rb::ReplayBar</name>
    <message>
        <source>Record…</source>
        <translation>記録…</translation>
    </message>
    <message>
        <source>Record the watch list that is shown to a file, or stop recording</source>
        <translation>表示中のウォッチリストのファイルへの記録を開始または停止します</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>記録を開く…</translation>
    </message>
    <message>
        <source>Replay a recording through the monitor&apos;s views</source>
        <translation>記録をモニターの各ビューで再生します</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>記録を開く</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>記録ファイル</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Play the recording, or pause it</source>
        <translation>記録を再生または一時停止します</translation>
    </message>
    <message>
        <source>How much faster than real time</source>
        <translation>実時間に対する速度の倍率</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>現在値に戻る</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>記録を閉じます</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>The watch list is empty. Type a tag or an address into it first.</source>
        <translation>ウォッチリストが空です。先にタグまたはアドレスを入力してください。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>記録を読み込み中…</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>%1 を開けませんでした。%2</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>記録の停止</translation>
    </message>
    <message>
        <source>That file is being recorded to. Stop the recording first.</source>
        <translation>そのファイルには記録中です。先に記録を停止してください。</translation>
    </message>
    <message>
        <source>The recording is too long to replay whole, and is shown up to %1.</source>
        <translation>記録が長すぎて全部は再生できないため、%1 までを表示します。</translation>
    </message>
    <message>
        <source>REPLAY in the monitor</source>
        <translation>モニターは再生中</translation>
    </message>
</context>
<context>
    <name>rb::RunCommands</name>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Run the ladder on this computer. Click an input to turn it on or off</source>
        <translation>このコンピューターでラダーを実行します。入力をクリックすると ON/OFF できます</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>オンライン</translation>
    </message>
    <message>
        <source>Watch the ladder run on the board</source>
        <translation>ボード上のラダーの動作をモニターします</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再スタート</translation>
    </message>
    <message>
        <source>Start the simulation afresh</source>
        <translation>シミュレーションを最初からやり直します</translation>
    </message>
    <message>
        <source>One scan back</source>
        <translation>1スキャン戻る</translation>
    </message>
    <message>
        <source>Go back one scan</source>
        <translation>1スキャン前に戻ります</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Hold the simulation, or let it run on</source>
        <translation>シミュレーションを一時停止または再開します</translation>
    </message>
    <message>
        <source>One scan</source>
        <translation>1スキャン</translation>
    </message>
    <message>
        <source>Run one scan</source>
        <translation>1スキャン実行します</translation>
    </message>
    <message>
        <source>Record as a test</source>
        <translation>テストとして記録</translation>
    </message>
    <message>
        <source>Make a test of this simulation, from its start up to now</source>
        <translation>このシミュレーションの開始から現在までをテストにします</translation>
    </message>
    <message>
        <source>Drive the display</source>
        <translation>表示器と連動</translation>
    </message>
    <message>
        <source>Exchange the Target page&apos;s words with the connected display while simulating</source>
        <translation>シミュレーション中、「ターゲット」ページのワードを接続中の表示器と交換します</translation>
    </message>
    <message>
        <source>Run the tests</source>
        <translation>テストの実行</translation>
    </message>
    <message>
        <source>Run every ladder test</source>
        <translation>すべてのラダーテストを実行します</translation>
    </message>
    <message>
        <source>How much faster than real time</source>
        <translation>実時間に対する速度の倍率</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>The test is too long to replay at once, and stopped at step %1.</source>
        <translation>テストが長すぎて一度に再生できないため、ステップ %1 で停止しました。</translation>
    </message>
    <message>
        <source>The board has forces. About 5 s after Online ends it releases them, and the machine may move. End Online?</source>
        <translation>ボードに強制が残っています。オンラインを終了すると約 5 秒後に解除され、機械が動くことがあります。オンラインを終了しますか？</translation>
    </message>
    <message>
        <source>Online ended with forces on %1. The board releases them after about 5 s, and its outputs may then change.</source>
        <translation>%1 を強制したままオンラインを終了しました。ボードは約 5 秒後に強制を解除し、そのとき出力が変わることがあります。</translation>
    </message>
    <message>
        <source>End the simulation, or Online</source>
        <translation>シミュレーションまたはオンラインを終了します</translation>
    </message>
    <message>
        <source>Choose it and transfer</source>
        <translation>設定して転送</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>ターゲットの変更</translation>
    </message>
    <message>
        <source>Show the Target page</source>
        <translation>ターゲットのページを表示</translation>
    </message>
    <message>
        <source>The virtual board does not have this program yet.</source>
        <translation>仮想ボードにはまだこのプログラムがありません。</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>The screen editor shows sample values. The panel shows the real ones.</source>
        <translation>画面エディターの値はサンプルです。実際の値はパネルに表示されます。</translation>
    </message>
    <message>
        <source>Power cut</source>
        <translation>停電</translation>
    </message>
    <message>
        <source>Turn the simulated controller off and on. Only RETAIN tags keep their values</source>
        <translation>シミュレーション中のコントローラの電源を入れ直します。値が残るのは RETAIN のタグだけです</translation>
    </message>
    <message>
        <source>The power was cut and is back. Only RETAIN tags kept their values.</source>
        <translation>停電して復電しました。値が残ったのは RETAIN のタグだけです。</translation>
    </message>
</context>
<context>
    <name>rb::ScreenCanvas</name>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Drag an object here from the palette, or a tag from the project tree.</source>
        <translation>パレットからオブジェクトを、またはプロジェクトツリーからタグをここにドラッグしてください。</translation>
    </message>
    <message>
        <source>Add to the screen</source>
        <translation>画面への追加</translation>
    </message>
    <message>
        <source>Arrange the screen</source>
        <translation>画面の配置変更</translation>
    </message>
</context>
<context>
    <name>rb::ScreenEdits</name>
    <message>
        <source>Add to the screen</source>
        <translation>画面への追加</translation>
    </message>
    <message>
        <source>Delete from the screen</source>
        <translation>画面からの削除</translation>
    </message>
    <message>
        <source>Add screen</source>
        <translation>画面の追加</translation>
    </message>
    <message>
        <source>Delete screen</source>
        <translation>画面の削除</translation>
    </message>
    <message>
        <source>Change screen</source>
        <translation>画面の変更</translation>
    </message>
</context>
<context>
    <name>rb::ScreenForm</name>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>パネルサイズ</translation>
    </message>
    <message>
        <source>Start screen</source>
        <translation>初期画面</translation>
    </message>
    <message>
        <source>Change screen</source>
        <translation>画面の変更</translation>
    </message>
</context>
<context>
    <name>rb::ScreensPage</name>
    <message>
        <source>Design</source>
        <translation>作画</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Move the selected objects to the clipboard</source>
        <translation>選択したオブジェクトをクリップボードに移動します</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy the selected objects</source>
        <translation>選択したオブジェクトをコピーします</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Add the objects from the clipboard</source>
        <translation>クリップボードのオブジェクトを追加します</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Add a copy of the selected objects</source>
        <translation>選択したオブジェクトのコピーを追加します</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete the selected objects</source>
        <translation>選択したオブジェクトを削除します</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Select every object</source>
        <translation>すべてのオブジェクトを選択します</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>Show the grid and snap to it; Alt suspends snapping</source>
        <translation>グリッドを表示して吸着させます。Alt を押している間は吸着しません</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Draw the screen larger</source>
        <translation>画面を大きく表示します</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Draw the screen smaller</source>
        <translation>画面を小さく表示します</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Show the whole screen</source>
        <translation>画面全体を表示します</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>新規画面</translation>
    </message>
    <message>
        <source>Add a base screen</source>
        <translation>ベース画面を追加します</translation>
    </message>
    <message>
        <source>New window</source>
        <translation>新規ウィンドウ</translation>
    </message>
    <message>
        <source>Add a pop-up window</source>
        <translation>ポップアップウィンドウを追加します</translation>
    </message>
    <message>
        <source>Duplicate screen</source>
        <translation>画面の複製</translation>
    </message>
    <message>
        <source>Add a copy of this screen</source>
        <translation>この画面のコピーを追加します</translation>
    </message>
    <message>
        <source>Delete screen</source>
        <translation>画面の削除</translation>
    </message>
    <message>
        <source>Delete this screen</source>
        <translation>この画面を削除します</translation>
    </message>
    <message>
        <source>Align left</source>
        <translation>左揃え</translation>
    </message>
    <message>
        <source>Align centres</source>
        <translation>左右中央揃え</translation>
    </message>
    <message>
        <source>Align right</source>
        <translation>右揃え</translation>
    </message>
    <message>
        <source>Align tops</source>
        <translation>上揃え</translation>
    </message>
    <message>
        <source>Align middles</source>
        <translation>上下中央揃え</translation>
    </message>
    <message>
        <source>Align bottoms</source>
        <translation>下揃え</translation>
    </message>
    <message>
        <source>Distribute across</source>
        <translation>左右に等間隔</translation>
    </message>
    <message>
        <source>Distribute down</source>
        <translation>上下に等間隔</translation>
    </message>
    <message>
        <source>Make the gaps between the selected objects equal</source>
        <translation>選択したオブジェクトの間隔を均等にします</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ化</translation>
    </message>
    <message>
        <source>Make the selected objects move as one</source>
        <translation>選択したオブジェクトをまとめて動かせるようにします</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>グループ解除</translation>
    </message>
    <message>
        <source>Let the selected objects move apart</source>
        <translation>選択したオブジェクトを個別に動かせるようにします</translation>
    </message>
    <message>
        <source>Bring to the front</source>
        <translation>最前面へ移動</translation>
    </message>
    <message>
        <source>Draw the selected objects over the others</source>
        <translation>選択したオブジェクトを他のオブジェクトの手前に表示します</translation>
    </message>
    <message>
        <source>Send to the back</source>
        <translation>最背面へ移動</translation>
    </message>
    <message>
        <source>Draw the selected objects under the others</source>
        <translation>選択したオブジェクトを他のオブジェクトの後ろに表示します</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>The language in which the screen is shown</source>
        <translation>画面の表示言語</translation>
    </message>
</context>
<context>
    <name>rb::SectionCommands</name>
    <message>
        <source>Start a section here…</source>
        <translation>ここからセクションを開始…</translation>
    </message>
    <message>
        <source>Give this rung and those below it a name</source>
        <translation>このラングとその下のラングに名前を付けます</translation>
    </message>
    <message>
        <source>Rename the section…</source>
        <translation>セクション名を変更…</translation>
    </message>
    <message>
        <source>Give the section another name</source>
        <translation>セクションに別の名前を付けます</translation>
    </message>
    <message>
        <source>Remove the section&apos;s name</source>
        <translation>セクション名を削除</translation>
    </message>
    <message>
        <source>Its rungs stay, and join the section above</source>
        <translation>ラングは残り、上のセクションに入ります</translation>
    </message>
    <message>
        <source>Move the section up</source>
        <translation>セクションを上へ移動</translation>
    </message>
    <message>
        <source>Run it before the section above</source>
        <translation>上のセクションより先に実行します</translation>
    </message>
    <message>
        <source>Move the section down</source>
        <translation>セクションを下へ移動</translation>
    </message>
    <message>
        <source>Run it after the section below</source>
        <translation>下のセクションの後に実行します</translation>
    </message>
    <message>
        <source>Fold or unfold all sections</source>
        <translation>全セクションを折りたたむ／展開</translation>
    </message>
    <message>
        <source>Show only the sections&apos; names, or their rungs again</source>
        <translation>セクション名だけを表示するか、ラングを再表示します</translation>
    </message>
    <message>
        <source>Put the cursor on a rung of a section.</source>
        <translation>セクション内のラングにカーソルを置いてください。</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>%1 という名前はすでにあります。別の名前を指定してください。</translation>
    </message>
</context>
<context>
    <name>rb::SignalsView</name>
    <message>
        <source>Simulate a ladder that has analogue inputs, PWM outputs or text on the UART, and they appear here.</source>
        <translation>アナログ入力、PWM 出力、UART のテキストを使うラダーをシミュレーションすると、ここに表示されます。</translation>
    </message>
</context>
<context>
    <name>rb::SourceBox</name>
    <message>
        <source>The recording</source>
        <translation>記録データ</translation>
    </message>
</context>
<context>
    <name>rb::SourcesView</name>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Link: %1</source>
        <translation>リンク: %1</translation>
    </message>
    <message>
        <source>This project has no link. Add one in the Link job.</source>
        <translation>このプロジェクトにはリンクがありません。「リンク」で追加してください。</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>シミュレーション中</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>停止中</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>接続済み</translation>
    </message>
    <message>
        <source>connected, read-only</source>
        <translation>接続済み（読出専用）</translation>
    </message>
</context>
<context>
    <name>rb::StartPage</name>
    <message>
        <source>Run the tank</source>
        <translation>沈殿槽を動かす</translation>
    </message>
    <message>
        <source>It needs no hardware. Press Motor ON, and watch the level rise.</source>
        <translation>ハードウェアは不要です。「モーター ON」を押すと、液位が上がります。</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>はじめる</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新規プロジェクト</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>開く/インポート…</translation>
    </message>
    <message>
        <source>The ten-minute tutorial</source>
        <translation>10分チュートリアル</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>What do you want to do?</source>
        <translation>何をしますか？</translation>
    </message>
    <message>
        <source>Draw a ladder</source>
        <translation>ラダーを作る</translation>
    </message>
    <message>
        <source>Draw or type it, and try it with no hardware.</source>
        <translation>マウスやキーボードで作成し、実機なしで試します。</translation>
    </message>
    <message>
        <source>Connect to a display</source>
        <translation>表示器に接続する</translation>
    </message>
    <message>
        <source>Choose a port, find the settings, and see live values.</source>
        <translation>ポートを選び、設定を調べて、現在値を見ます。</translation>
    </message>
    <message>
        <source>Draw screens</source>
        <translation>画面を作る</translation>
    </message>
    <message>
        <source>Make an operator&apos;s panel, and run it on this computer.</source>
        <translation>操作パネルを作り、このパソコンで動かします。</translation>
    </message>
    <message>
        <source>Load a board</source>
        <translation>ボードに転送する</translation>
    </message>
    <message>
        <source>Compile the ladder, transfer it, and watch it run.</source>
        <translation>ラダーをコンパイルして転送し、動作を見ます。</translation>
    </message>
    <message>
        <source>Watch values</source>
        <translation>値を監視する</translation>
    </message>
    <message>
        <source>Watch lists, trends, memory, recipes and backups.</source>
        <translation>ウォッチリスト、トレンド、メモリ、レシピ、バックアップ。</translation>
    </message>
    <message>
        <source>A project, an instruction list, or a program from another tool.</source>
        <translation>プロジェクト、命令リスト、他のツールのプログラム。</translation>
    </message>
    <message>
        <source>The files that you open or save are listed here.</source>
        <translation>開いたり保存したりしたファイルがここに表示されます。</translation>
    </message>
</context>
<context>
    <name>rb::StatusLine</name>
    <message>
        <source>Virtual</source>
        <translation>仮想</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>接続処理中</translation>
    </message>
    <message>
        <source>listening</source>
        <translation>傍受中</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>接続済み</translation>
    </message>
    <message>
        <source>connected, read-only</source>
        <translation>接続済み（読出専用）</translation>
    </message>
    <message>
        <source>poll %1 ms</source>
        <translation>ポーリング %1 ms</translation>
    </message>
    <message>
        <source>errors: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>Scan %1, %2 s</source>
        <translation>スキャン %1、%2 s</translation>
    </message>
    <message>
        <source>The board does not answer. Check that it runs firmware with the monitor role, and the cable and speed.</source>
        <translation>ボードが応答しません。UART の役割がモニターのファームウェアが動作しているか、またケーブルと通信速度を確認してください。</translation>
    </message>
    <message>
        <source>load %1%</source>
        <translation>負荷 %1%</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>記録中</translation>
    </message>
    <message>
        <source>%1 may still be on. See the Panel page.</source>
        <translation>%1 はオンのままの可能性があります。「パネル」ページを確認してください。</translation>
    </message>
    <message>
        <source>The board runs a different program, or has other pins or Target settings, so no flow or values are shown. Transfer this project, or open the one that it runs.</source>
        <translation>ボードのプログラム、ピン、またはターゲット設定が異なるため、導通も値も表示しません。このプロジェクトを転送するか、ボードが実行しているプロジェクトを開いてください。</translation>
    </message>
    <message>
        <source>The board has firmware from an older Rungbench. Its logic is this project&apos;s, but its pins and other Target settings cannot be checked, and outputs cannot be forced. Transfer again to change that.</source>
        <translation>ボードのファームウェアは古い Rungbench で作られたものです。ロジックはこのプロジェクトと同じですが、ピンなどのターゲット設定は確認できず、出力の強制もできません。もう一度転送すると解消します。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Show or hide the list of errors and warnings</source>
        <translation>エラーと警告の一覧の表示を切り替えます</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>問題なし</translation>
    </message>
    <message>
        <source>Errors: %1 · Warnings: %2</source>
        <translation>エラー: %1 · 警告: %2</translation>
    </message>
    <message>
        <source>The ladder has errors, so the simulation waits. It goes on, with its memory, when they are corrected.</source>
        <translation>ラダーにエラーがあるため、シミュレーションは待機中です。修正すると、メモリを保ったまま再開します。</translation>
    </message>
    <message>
        <source>Forces: %1</source>
        <translation>強制: %1</translation>
    </message>
    <message>
        <source>no good reply</source>
        <translation>正常な応答なし</translation>
    </message>
</context>
<context>
    <name>rb::SystemView</name>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Change screen…</source>
        <translation>画面切替…</translation>
    </message>
    <message>
        <source>Make the display show another screen</source>
        <translation>表示器の画面を切り替えます</translation>
    </message>
    <message>
        <source>Screen number</source>
        <translation>画面番号</translation>
    </message>
    <message>
        <source>Show a window…</source>
        <translation>ウィンドウの表示…</translation>
    </message>
    <message>
        <source>Make the display show a window, or hide it</source>
        <translation>表示器のウィンドウを表示または非表示にします</translation>
    </message>
    <message>
        <source>Window number, or 0 to hide it</source>
        <translation>ウィンドウ番号（0 で非表示）</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>バックライト OFF</translation>
    </message>
    <message>
        <source>Turn the display&apos;s backlight off or on</source>
        <translation>表示器のバックライトを消灯または点灯します</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>ブザー</translation>
    </message>
    <message>
        <source>Turn the display&apos;s buzzer on or off</source>
        <translation>表示器のブザーを ON または OFF にします</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>時計の設定</translation>
    </message>
    <message>
        <source>Give the display this computer&apos;s date and time</source>
        <translation>このコンピューターの日時を表示器に設定します</translation>
    </message>
    <message>
        <source>The time %1 was written to the display.</source>
        <translation>時刻 %1 を表示器に書き込みました。</translation>
    </message>
    <message>
        <source>The display was asked for screen %1.</source>
        <translation>表示器に画面 %1 への切り替えを指示しました。</translation>
    </message>
    <message>
        <source>The display was asked for window %1.</source>
        <translation>表示器にウィンドウ %1 の表示を指示しました。</translation>
    </message>
    <message>
        <source>Tell the link where the GV&apos;s areas are, in the Link job.</source>
        <translation>「リンク」で GV の各エリアの位置を設定してください。</translation>
    </message>
</context>
<context>
    <name>rb::TagsPage</name>
    <message>
        <source>New tag…</source>
        <translation>新規タグ…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete the selected tags. Their uses keep the operand</source>
        <translation>選択したタグを削除します。使用箇所にはオペランドが残ります</translation>
    </message>
    <message>
        <source>Change tag</source>
        <translation>タグの変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Rename tag</source>
        <translation>タグ名の変更</translation>
    </message>
    <message>
        <source>Add tag</source>
        <translation>タグの追加</translation>
    </message>
    <message>
        <source>Delete tags</source>
        <translation>タグの削除</translation>
    </message>
    <message>
        <source>No tags were taken. %1</source>
        <translation>タグは取り込まれませんでした。%1</translation>
    </message>
    <message>
        <source>Add tags</source>
        <translation>タグの追加</translation>
    </message>
    <message>
        <source>Tags added: %1. Updated: %2.</source>
        <translation>追加したタグ: %1、更新: %2。</translation>
    </message>
    <message>
        <source>A tag is a name for an input, an output or a word. Type one in the first row, or paste rows from a spreadsheet.</source>
        <translation>タグは入力、出力、ワードに付ける名前です。最初の行に入力するか、表計算ソフトの行を貼り付けてください。</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3, where there is room for the type %4.</source>
        <translation>%1 を %2 から、%4 型の空きがある %3 に移しました。</translation>
    </message>
</context>
<context>
    <name>rb::TargetPage</name>
    <message>
        <source>New pin…</source>
        <translation>新規ピン…</translation>
    </message>
    <message>
        <source>New range…</source>
        <translation>新規範囲…</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>Words exchanged with the display</source>
        <translation>表示器と交換するワード</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Tick</source>
        <translation>スキャン周期</translation>
    </message>
    <message>
        <source>10ms; back to back with no timers</source>
        <translation>10ms（タイマーがなければ連続実行）</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>ターゲット</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>クロック (Hz)</translation>
    </message>
    <message>
        <source>Code memory (bytes)</source>
        <translation>コードメモリ (バイト)</translation>
    </message>
    <message>
        <source>As usual for the chip</source>
        <translation>チップの標準値</translation>
    </message>
    <message>
        <source>External RAM starts at</source>
        <translation>外部 RAM 先頭アドレス</translation>
    </message>
    <message>
        <source>External RAM (bytes)</source>
        <translation>外部 RAM (バイト)</translation>
    </message>
    <message>
        <source>UART role</source>
        <translation>UART の役割</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Monitor, for Online</source>
        <translation>モニター（オンライン用）</translation>
    </message>
    <message>
        <source>Host of a display</source>
        <translation>表示器のホスト</translation>
    </message>
    <message>
        <source>Speed (bit/s)</source>
        <translation>通信速度 (bit/s)</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>パリティ</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶数</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇数</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示器</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>サムチェック</translation>
    </message>
    <message>
        <source>Interrupt codes go to</source>
        <translation>割り込みコードの格納先</translation>
    </message>
    <message>
        <source>A D word, or none</source>
        <translation>D ワード、またはなし</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>ターゲットの変更</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Low</translation>
    </message>
    <message>
        <source>High</source>
        <translation>High</translation>
    </message>
    <message>
        <source>Input or output</source>
        <translation>入出力</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>Active when</source>
        <translation>アクティブレベル</translation>
    </message>
    <message>
        <source>From the display</source>
        <translation>表示器から</translation>
    </message>
    <message>
        <source>To the display</source>
        <translation>表示器へ</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>先頭ワード</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Display address</source>
        <translation>表示器アドレス</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>ワード数</translation>
    </message>
    <message>
        <source>Input filter (ms)</source>
        <translation>入力フィルター (ms)</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>ウォッチドッグ</translation>
    </message>
    <message>
        <source>Beside the code</source>
        <translation>コードの後ろ</translation>
    </message>
</context>
<context>
    <name>rb::TargetProblems</name>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
</context>
<context>
    <name>rb::TerminalView</name>
    <message>
        <source>The text that the ladder sends appears here.</source>
        <translation>ラダーが送信したテキストがここに表示されます。</translation>
    </message>
    <message>
        <source>Type text for the ladder, and press Enter</source>
        <translation>ラダーに送るテキストを入力して Enter</translation>
    </message>
    <message>
        <source>What is sent after the text</source>
        <translation>テキストの後に送る改行</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>rb::TestsPage</name>
    <message>
        <source>New test…</source>
        <translation>新規テスト…</translation>
    </message>
    <message>
        <source>New step…</source>
        <translation>新規ステップ…</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>インタープリター</translation>
    </message>
    <message>
        <source>Firmware in the emulator</source>
        <translation>エミュレーター上のファームウェア</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>エンジン</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>すべて実行</translation>
    </message>
    <message>
        <source>Run every ladder test</source>
        <translation>すべてのラダーテストを実行します</translation>
    </message>
    <message>
        <source>Open in simulator</source>
        <translation>シミュレーターで開く</translation>
    </message>
    <message>
        <source>Run this test in the simulator, up to its failure or its end</source>
        <translation>このテストを、不合格の箇所または最後までシミュレーターで実行します</translation>
    </message>
    <message>
        <source>Insert step</source>
        <translation>ステップの挿入</translation>
    </message>
    <message>
        <source>Add a step above the current one</source>
        <translation>現在のステップの上にステップを追加します</translation>
    </message>
    <message>
        <source>Delete test</source>
        <translation>テストの削除</translation>
    </message>
    <message>
        <source>Delete the current test</source>
        <translation>現在のテストを削除します</translation>
    </message>
    <message>
        <source>Change test</source>
        <translation>テストの変更</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>期待値</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Value, time or scans</source>
        <translation>値、時間、スキャン数</translation>
    </message>
    <message>
        <source>Coils not driven both ways</source>
        <translation>ON/OFF の両方を試していないコイル</translation>
    </message>
    <message>
        <source>Add test</source>
        <translation>テストの追加</translation>
    </message>
    <message>
        <source>Test %1</source>
        <translation>テスト %1</translation>
    </message>
    <message>
        <source>The ladder has errors. Correct those in the Problems list first.</source>
        <translation>ラダーにエラーがあります。先に「問題」一覧のエラーを修正してください。</translation>
    </message>
    <message>
        <source>There are no tests yet. Type one here, or record one from a simulation.</source>
        <translation>テストはまだありません。ここに入力するか、シミュレーションから記録してください。</translation>
    </message>
    <message>
        <source>Running the tests…</source>
        <translation>テストを実行中…</translation>
    </message>
    <message>
        <source>Every test passed. Coils driven both ways: %1 of %2.</source>
        <translation>すべてのテストに合格しました。ON/OFF の両方を試したコイル: %2 個中 %1 個。</translation>
    </message>
    <message>
        <source>Type a name for a test. Or simulate the ladder, and choose Run &gt; Record as a test.</source>
        <translation>テストの名前を入力してください。シミュレーション後に「実行」&gt;「テストとして記録」でも作れます。</translation>
    </message>
    <message>
        <source>A test sets inputs, waits, and expects outputs. Choose a test, and add its steps here.</source>
        <translation>テストは入力を設定し、待ってから出力を確認します。テストを選び、ここにステップを追加してください。</translation>
    </message>
    <message>
        <source>Any coil that a run of the tests does not try is listed here.</source>
        <translation>テストの実行で試されなかったコイルがあれば、ここに表示されます。</translation>
    </message>
    <message>
        <source>Power cut</source>
        <translation>停電</translation>
    </message>
    <message>
        <source>A value, or a range such as 95..105</source>
        <translation>値、または 95..105 のような範囲</translation>
    </message>
</context>
<context>
    <name>rb::Text</name>
    <message>
        <source>Rung %1, row %2, column %3</source>
        <translation>ラング %1、行 %2、列 %3</translation>
    </message>
    <message>
        <source>Rung %1</source>
        <translation>ラング %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>タグ %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>The file cannot be written (%1). Check the folder, its permissions and the free space.</source>
        <translation>ファイルに書き込めません（%1）。フォルダー、アクセス権、空き容量を確認してください。</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and permissions.</source>
        <translation>ファイルを読み込めません（%1）。名前とアクセス権を確認してください。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>ファイルが上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2. Use a whole number from %3 to %4.</source>
        <translation>「%1」は %2 の値として使えません。%3～%4 の整数を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2. Use one of: %3</source>
        <translation>「%1」は %2 の値として使えません。次のいずれかを指定してください: %3</translation>
    </message>
    <message>
        <source>A quotation is not closed. Add the closing quotation mark.</source>
        <translation>引用符が閉じていません。閉じる引用符を追加してください。</translation>
    </message>
    <message>
        <source>All 64 inputs or outputs are taken, so %1 became a relay. It reaches no terminal.</source>
        <translation>入力または出力の 64 点がすべて使用済みのため、%1 は内部リレーになりました。端子にはつながりません。</translation>
    </message>
    <message>
        <source>There is no free operand left for %1. The program is larger than the controller&apos;s memory.</source>
        <translation>%1 に割り付ける空きオペランドがありません。プログラムがコントローラーのメモリを超えています。</translation>
    </message>
    <message>
        <source>%1 was renamed %2: tag names ignore letter case, and some spellings are reserved.</source>
        <translation>%1 の名前を %2 に変更しました。タグ名は大文字と小文字を区別せず、一部の名前は予約されています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no equivalent in Rungbench, and stays as a placeholder.</source>
        <translation>「%1」に相当するものが Rungbench にないため、プレースホルダーとして残します。</translation>
    </message>
    <message>
        <source>There is a record after the end record. The file may be two files joined.</source>
        <translation>終了レコードの後にレコードがあります。2つのファイルが連結されている可能性があります。</translation>
    </message>
    <message>
        <source>This is not a whole Intel HEX record. Get a fresh copy of the file.</source>
        <translation>完全な Intel HEX レコードではありません。ファイルを入手し直してください。</translation>
    </message>
    <message>
        <source>The checksum is %1, but the record adds up to %2. Get a fresh copy of the file.</source>
        <translation>チェックサムは %1 ですが、レコードの計算値は %2 です。ファイルを入手し直してください。</translation>
    </message>
    <message>
        <source>This record lies above FFFFh, where an 8051 has no memory.</source>
        <translation>このレコードは FFFFh を超えた位置にあり、8051 にはそのメモリがありません。</translation>
    </message>
    <message>
        <source>Address %1h is given twice. The file may be two files joined.</source>
        <translation>アドレス %1h が重複しています。2つのファイルが連結されている可能性があります。</translation>
    </message>
    <message>
        <source>The end record is missing, so the file may be cut short. Get a fresh copy of it.</source>
        <translation>終了レコードがなく、ファイルが途中で切れている可能性があります。入手し直してください。</translation>
    </message>
    <message>
        <source>This is not an LDmicro file: it does not start with LDmicro0.1 or LDmicro0.2.</source>
        <translation>LDmicro のファイルではありません。先頭が LDmicro0.1 でも LDmicro0.2 でもありません。</translation>
    </message>
    <message>
        <source>The file has no PROGRAM section. It may be cut short.</source>
        <translation>ファイルに PROGRAM セクションがありません。途中で切れている可能性があります。</translation>
    </message>
    <message>
        <source>RUNG was expected here, not &quot;%1&quot;. The file is damaged.</source>
        <translation>ここには「%1」ではなく RUNG が必要です。ファイルが破損しています。</translation>
    </message>
    <message>
        <source>CYCLE must be a number of microseconds.</source>
        <translation>CYCLE はマイクロ秒単位の数値で指定してください。</translation>
    </message>
    <message>
        <source>The cycle of %1 µs is outside 1 ms to 1 s, so the tick is %2. Timers keep their times.</source>
        <translation>サイクル %1 µs は 1 ms～1 s の範囲外のため、スキャン周期を %2 にしました。タイマーの時間は変わりません。</translation>
    </message>
    <message>
        <source>This rung has no output, so it was left out.</source>
        <translation>このラングには出力がないため、除外しました。</translation>
    </message>
    <message>
        <source>The power of &quot;%1&quot; reaches no output, so it was left out.</source>
        <translation>「%1」の導通はどの出力にも届かないため、除外しました。</translation>
    </message>
    <message>
        <source>This rung is too large, or nested more than %1 deep. Split it with a relay.</source>
        <translation>このラングは大きすぎるか、ネストが %1 段を超えています。内部リレーで分割してください。</translation>
    </message>
    <message>
        <source>What starts here has no END. The file is cut short or damaged.</source>
        <translation>ここから始まる部分に END がありません。ファイルが途中で切れているか、破損しています。</translation>
    </message>
    <message>
        <source>LDmicro&apos;s simulator starts with %1 on. Here inputs start off.</source>
        <translation>LDmicro のシミュレーターは %1 が ON の状態で開始します。ここでは入力は OFF で開始します。</translation>
    </message>
    <message>
        <source>The shift register %1 was expanded into moves.</source>
        <translation>シフトレジスタ %1 を転送命令に展開しました。</translation>
    </message>
    <message>
        <source>The look-up table for %1 was expanded into compares and moves.</source>
        <translation>%1 のルックアップテーブルを比較命令と転送命令に展開しました。</translation>
    </message>
    <message>
        <source>This kind of file cannot be opened. Use one of: %1</source>
        <translation>この種類のファイルは開けません。次のいずれかを使用してください: %1</translation>
    </message>
    <message>
        <source>%1 cannot be set: only the controller changes it.</source>
        <translation>%1 は設定できません。コントローラーだけが変更します。</translation>
    </message>
    <message>
        <source>%1 has two columns. Remove one of them.</source>
        <translation>%1 の列が2つあります。どちらかを削除してください。</translation>
    </message>
    <message>
        <source>The table is empty. Its first row should name operands or tags.</source>
        <translation>表が空です。最初の行にオペランドまたはタグを記述してください。</translation>
    </message>
    <message>
        <source>What stands above the header in line %1 was taken for a title.</source>
        <translation>%1 行目の見出しより上の内容は、タイトルとみなしました。</translation>
    </message>
    <message>
        <source>Column %1 has a value but no heading. Name it, or remove the value.</source>
        <translation>列 %1 には値がありますが、見出しがありません。見出しを付けるか、値を削除してください。</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If names look wrong, choose its encoding.</source>
        <translation>ファイルが UTF-8 ではないため、%1 として読み込みました。名前が文字化けする場合は、文字コードを選択してください。</translation>
    </message>
    <message>
        <source>This line is not valid %1 text. Choose another encoding, or repair the file.</source>
        <translation>この行は正しい %1 のテキストではありません。別の文字コードを選択するか、ファイルを修復してください。</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>テキストファイルではないか、破損しています。</translation>
    </message>
    <message>
        <source>%1 is an input and cannot be written. Use an output or a relay.</source>
        <translation>%1 は入力のため書き込めません。出力か内部リレーを使用してください。</translation>
    </message>
    <message>
        <source>%1 cannot be written. Use an output, a relay or a D word.</source>
        <translation>%1 には書き込めません。出力、内部リレー、D ワードのいずれかを使用してください。</translation>
    </message>
    <message>
        <source>The unit of %1 is zero. Use a unit such as 100ms.</source>
        <translation>%1 の単位が 0 です。100ms などの単位を指定してください。</translation>
    </message>
    <message>
        <source>%1 is a word, but a bit is needed here, such as 0000, M0 or D5.3.</source>
        <translation>%1 はワードですが、ここには 0000、M0、D5.3 などのビットが必要です。</translation>
    </message>
    <message>
        <source>%1 is a bit, but a word is needed here, such as D0, CH08 or #12.</source>
        <translation>%1 はビットですが、ここには D0、CH08、#12 などのワードが必要です。</translation>
    </message>
    <message>
        <source>%1 is not a timer. Use T0 to T255.</source>
        <translation>%1 はタイマーではありません。T0～T255 を使用してください。</translation>
    </message>
    <message>
        <source>%1 is not a counter. Use C0 to C255.</source>
        <translation>%1 はカウンターではありません。C0～C255 を使用してください。</translation>
    </message>
    <message>
        <source>The tag %1 is not used. Use it or delete it.</source>
        <translation>タグ %1 は使用されていません。使用するか削除してください。</translation>
    </message>
    <message>
        <source>This MC has no MCR. Add a rung with MCR after the rungs it controls.</source>
        <translation>この MC には MCR がありません。制御するラングの後に MCR のラングを追加してください。</translation>
    </message>
    <message>
        <source>%1 is read but never written, so it stays off. Check the operand.</source>
        <translation>%1 は読み出されますが書き込まれないため、OFF のままです。オペランドを確認してください。</translation>
    </message>
    <message>
        <source>The timer %1 is already used by an earlier element. Use another timer.</source>
        <translation>タイマー %1 は前の要素ですでに使用されています。別のタイマーを使用してください。</translation>
    </message>
    <message>
        <source>%1 already has a coil, and the last one wins. Join the conditions in one rung.</source>
        <translation>%1 は二重コイルで、最後のコイルが優先されます。条件を1つのラングにまとめてください。</translation>
    </message>
    <message>
        <source>MC cannot be nested. End the earlier one with MCR first.</source>
        <translation>MC はネストできません。先に前の MC を MCR で終了してください。</translation>
    </message>
    <message>
        <source>This MCR has no MC before it. Add the MC, or delete this rung.</source>
        <translation>この MCR の前に MC がありません。MC を追加するか、このラングを削除してください。</translation>
    </message>
    <message>
        <source>%1 cannot have an initial value, because it cannot be written. Remove the value.</source>
        <translation>%1 は書き込めないため、初期値を設定できません。値を削除してください。</translation>
    </message>
    <message>
        <source>There is already a tag called %1. Choose another name.</source>
        <translation>%1 というタグはすでにあります。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>This rung needs more than %1 columns or %2 rows. Split it with a relay.</source>
        <translation>このラングは %1 列または %2 行を超えます。内部リレーで分割してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it as 500ms, 1.5s, 10min or 2h.</source>
        <translation>「%1」は時間ではありません。500ms、1.5s、10min、2h のように記述してください。</translation>
    </message>
    <message>
        <source>%1 is too long. A time may be up to 24h.</source>
        <translation>%1 は長すぎます。時間は最大 24h です。</translation>
    </message>
    <message>
        <source>A tick of %1 is out of range. Use 1ms to 1s.</source>
        <translation>スキャン周期 %1 は範囲外です。1ms～1s で指定してください。</translation>
    </message>
    <message>
        <source>%1 is not an instruction. Check the spelling.</source>
        <translation>%1 は命令ではありません。つづりを確認してください。</translation>
    </message>
    <message>
        <source>Wrong number of operands: %1 given, %2 needed. Write it as: %3</source>
        <translation>オペランドの数が違います（指定 %1 個、必要 %2 個）。次のように記述してください: %3</translation>
    </message>
    <message>
        <source>The tick is set twice. Remove one of the lines.</source>
        <translation>スキャン周期が2回設定されています。どちらかの行を削除してください。</translation>
    </message>
    <message>
        <source>%1 takes no operand. Put what follows on a line of its own.</source>
        <translation>%1 にオペランドはありません。後続の内容は別の行に記述してください。</translation>
    </message>
    <message>
        <source>A contact or compare needs LD, AND or OR in front, as in: %1</source>
        <translation>接点や比較の前には LD、AND、OR のいずれかが必要です。例: %1</translation>
    </message>
    <message>
        <source>Only a part of this rung is marked DISABLED. Mark all of its lines or none.</source>
        <translation>このラングの一部だけに DISABLED が付いています。すべての行に付けるか、すべて外してください。</translation>
    </message>
    <message>
        <source>A rung must start with LD. For one that is always powered, use LD ALWAYS_ON.</source>
        <translation>ラングは LD で始める必要があります。常時通電にするには LD ALWAYS_ON を使用してください。</translation>
    </message>
    <message>
        <source>A block that AND LD or OR LD joins may hold only contacts and compares. Use BST, NXB and BND instead.</source>
        <translation>AND LD や OR LD で結合するブロックには、接点と比較しか置けません。代わりに BST、NXB、BND を使用してください。</translation>
    </message>
    <message>
        <source>This MPS has no MPP. End its last branch with MPP.</source>
        <translation>この MPS には MPP がありません。最後の分岐を MPP で終えてください。</translation>
    </message>
    <message>
        <source>This BST has no BND. Close the group before the next rung.</source>
        <translation>この BST には BND がありません。次のラングの前にグループを閉じてください。</translation>
    </message>
    <message>
        <source>An OR after MPS or inside a group cannot be drawn. Put it in a block: LD, OR, AND LD.</source>
        <translation>MPS の後やグループ内の OR は描画できません。LD、OR、AND LD のブロックにしてください。</translation>
    </message>
    <message>
        <source>There is no second block to join. Start one with LD first.</source>
        <translation>結合する2つ目のブロックがありません。先に LD でブロックを開始してください。</translation>
    </message>
    <message>
        <source>There is no MPS to return to. Add one, or close the group first.</source>
        <translation>戻り先の MPS がありません。MPS を追加するか、先にグループを閉じてください。</translation>
    </message>
    <message>
        <source>There is no open group here. Start one with BST, or close the MPS first.</source>
        <translation>開いているグループがありません。BST で開始するか、先に MPS を閉じてください。</translation>
    </message>
    <message>
        <source>This rung is unfinished and cannot be written as text. Complete its wiring.</source>
        <translation>このラングは未完成のため、テキストにできません。接続を完成させてください。</translation>
    </message>
    <message>
        <source>Too few M relays are free to write this rung as text. Simplify it.</source>
        <translation>空いている M リレーが足りず、このラングをテキストにできません。ラングを簡単にしてください。</translation>
    </message>
    <message>
        <source>While powered, stores the result in the last operand. An overflow wraps and sets MATH_ERROR.</source>
        <translation>通電中、結果を最後のオペランドに格納します。オーバーフローすると値が一巡し、MATH_ERROR が ON になります。</translation>
    </message>
    <message>
        <source>While powered, divides toward zero. Dividing by zero stores nothing and sets MATH_ERROR.</source>
        <translation>通電中、除算して 0 方向に切り捨てます。0 で除算すると何も格納せず、MATH_ERROR が ON になります。</translation>
    </message>
    <message>
        <source>While powered, combines two words bit by bit into the last operand.</source>
        <translation>通電中、2つのワードをビットごとに演算し、最後のオペランドに格納します。</translation>
    </message>
    <message>
        <source>While powered, shifts the first word by the second and fills with zeros.</source>
        <translation>通電中、1つ目のワードを2つ目の値だけシフトし、空いたビットを 0 で埋めます。</translation>
    </message>
    <message>
        <source>While powered, converts 0 to 9999. Any other value stores nothing and sets MATH_ERROR.</source>
        <translation>通電中、0～9999 の値を変換します。それ以外の値では何も格納せず、MATH_ERROR が ON になります。</translation>
    </message>
    <message>
        <source>Empty cell</source>
        <translation>空のセル</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>接続線</translation>
    </message>
    <message>
        <source>Carries power to the right.</source>
        <translation>右へ導通します。</translation>
    </message>
    <message>
        <source>Open contact</source>
        <translation>a接点</translation>
    </message>
    <message>
        <source>Passes power while its bit is on.</source>
        <translation>ビットが ON の間、導通します。</translation>
    </message>
    <message>
        <source>Closed contact</source>
        <translation>b接点</translation>
    </message>
    <message>
        <source>Passes power while its bit is off.</source>
        <translation>ビットが OFF の間、導通します。</translation>
    </message>
    <message>
        <source>Rising-edge contact</source>
        <translation>立上り接点</translation>
    </message>
    <message>
        <source>Passes power for one scan when its bit turns on.</source>
        <translation>ビットが ON になったとき、1スキャンだけ導通します。</translation>
    </message>
    <message>
        <source>Falling-edge contact</source>
        <translation>立下り接点</translation>
    </message>
    <message>
        <source>Passes power for one scan when its bit turns off.</source>
        <translation>ビットが OFF になったとき、1スキャンだけ導通します。</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>等しい</translation>
    </message>
    <message>
        <source>Not equal</source>
        <translation>等しくない</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>より小さい</translation>
    </message>
    <message>
        <source>Less or equal</source>
        <translation>以下</translation>
    </message>
    <message>
        <source>Greater</source>
        <translation>より大きい</translation>
    </message>
    <message>
        <source>Greater or equal</source>
        <translation>以上</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Gives power while it gets none.</source>
        <translation>通電されていない間、出力を ON にします。</translation>
    </message>
    <message>
        <source>Rising one-shot</source>
        <translation>立上り微分</translation>
    </message>
    <message>
        <source>Gives power for one scan when power arrives.</source>
        <translation>通電が始まったとき、1スキャンだけ出力を ON にします。</translation>
    </message>
    <message>
        <source>Falling one-shot</source>
        <translation>立下り微分</translation>
    </message>
    <message>
        <source>Gives power for one scan when power goes.</source>
        <translation>通電が切れたとき、1スキャンだけ出力を ON にします。</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>コイル</translation>
    </message>
    <message>
        <source>Its bit is on while it is powered.</source>
        <translation>通電中、ビットが ON になります。</translation>
    </message>
    <message>
        <source>Inverted coil</source>
        <translation>反転コイル</translation>
    </message>
    <message>
        <source>Its bit is off while it is powered.</source>
        <translation>通電中、ビットが OFF になります。</translation>
    </message>
    <message>
        <source>Latch</source>
        <translation>セット</translation>
    </message>
    <message>
        <source>Turns its bit on when powered, and leaves it on.</source>
        <translation>通電するとビットを ON にし、そのまま保持します。</translation>
    </message>
    <message>
        <source>Unlatch</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Clears a bit, a timer or a counter when powered.</source>
        <translation>通電するとビット、タイマー、カウンターをクリアします。</translation>
    </message>
    <message>
        <source>Rising transition coil</source>
        <translation>立上りコイル</translation>
    </message>
    <message>
        <source>Its bit is on for one scan when power arrives.</source>
        <translation>通電が始まったとき、ビットが1スキャンだけ ON になります。</translation>
    </message>
    <message>
        <source>Falling transition coil</source>
        <translation>立下りコイル</translation>
    </message>
    <message>
        <source>Its bit is on for one scan when power goes.</source>
        <translation>通電が切れたとき、ビットが1スキャンだけ ON になります。</translation>
    </message>
    <message>
        <source>On delay</source>
        <translation>オンディレイ</translation>
    </message>
    <message>
        <source>Passes power once it has been powered for the time.</source>
        <translation>設定時間だけ通電が続くと導通します。</translation>
    </message>
    <message>
        <source>Retentive on delay</source>
        <translation>積算オンディレイ</translation>
    </message>
    <message>
        <source>Adds up powered time, and keeps it until RST.</source>
        <translation>通電時間を積算し、RST まで保持します。</translation>
    </message>
    <message>
        <source>Off delay</source>
        <translation>オフディレイ</translation>
    </message>
    <message>
        <source>Keeps giving power for the time after power goes.</source>
        <translation>通電が切れた後も、設定時間だけ出力を ON に保ちます。</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>パルス</translation>
    </message>
    <message>
        <source>Gives power for the time when power arrives.</source>
        <translation>通電が始まると、設定時間だけ出力を ON にします。</translation>
    </message>
    <message>
        <source>Count up</source>
        <translation>加算カウンター</translation>
    </message>
    <message>
        <source>Adds one when power arrives. Gives power at or above the preset.</source>
        <translation>通電が始まるたびに 1 加算します。設定値以上で出力を ON にします。</translation>
    </message>
    <message>
        <source>Count down</source>
        <translation>減算カウンター</translation>
    </message>
    <message>
        <source>Subtracts one when power arrives. Gives power at or above the preset.</source>
        <translation>通電が始まるたびに 1 減算します。設定値以上で出力を ON にします。</translation>
    </message>
    <message>
        <source>Ring counter</source>
        <translation>リングカウンター</translation>
    </message>
    <message>
        <source>Counts from zero to the preset. Gives power for the scan in which it wraps.</source>
        <translation>0 から設定値までカウントします。0 に戻るスキャンで出力を ON にします。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>While powered, copies the first word to the second.</source>
        <translation>通電中、1つ目のワードを2つ目にコピーします。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>加算</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>減算</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>乗算</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>除算</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>剰余</translation>
    </message>
    <message>
        <source>Bitwise AND</source>
        <translation>論理積</translation>
    </message>
    <message>
        <source>Bitwise OR</source>
        <translation>論理和</translation>
    </message>
    <message>
        <source>Bitwise XOR</source>
        <translation>排他的論理和</translation>
    </message>
    <message>
        <source>Shift left</source>
        <translation>左シフト</translation>
    </message>
    <message>
        <source>Shift right</source>
        <translation>右シフト</translation>
    </message>
    <message>
        <source>Binary to BCD</source>
        <translation>BIN→BCD 変換</translation>
    </message>
    <message>
        <source>BCD to binary</source>
        <translation>BCD→BIN 変換</translation>
    </message>
    <message>
        <source>Master control</source>
        <translation>マスターコントロール</translation>
    </message>
    <message>
        <source>The rungs up to MCR get this power as their left rail.</source>
        <translation>MCR までのラングは、この導通状態を左母線とします。</translation>
    </message>
    <message>
        <source>End of master control</source>
        <translation>マスターコントロール終了</translation>
    </message>
    <message>
        <source>Ends the rungs that MC controls. It stands alone in its rung.</source>
        <translation>MC が制御する範囲を終了します。ラングに単独で置きます。</translation>
    </message>
    <message>
        <source>Placeholder</source>
        <translation>プレースホルダー</translation>
    </message>
    <message>
        <source>An imported element that has no equivalent. Replace it.</source>
        <translation>相当するものがない、インポートされた要素です。置き換えてください。</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>結線</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>接点</translation>
    </message>
    <message>
        <source>Compares</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Invert and one-shots</source>
        <translation>反転と微分</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>コイル</translation>
    </message>
    <message>
        <source>Timers</source>
        <translation>タイマー</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>ワード数</translation>
    </message>
    <message>
        <source>bit</source>
        <translation>ビット</translation>
    </message>
    <message>
        <source>value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>格納先</translation>
    </message>
    <message>
        <source>timer</source>
        <translation>タイマー</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wait. Give a number of scans, or a time such as 2s.</source>
        <translation>「%1」は待機の指定として使えません。スキャン数か、2s などの時間を指定してください。</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>ステップ %1: %2</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Step %1: expected %2 to be %3, but it was %4 after scan %5 (%6).</source>
        <translation>ステップ %1: %2 の期待値は %3 ですが、スキャン %5（%6）の後は %4 でした。</translation>
    </message>
    <message>
        <source>%1 is not an operand. A channel bit has four digits, as in 3200; a constant is written #%1.</source>
        <translation>%1 はオペランドではありません。チャネルのビットは 3200 のように4桁で、定数は #%1 と記述します。</translation>
    </message>
    <message>
        <source>%1 is out of range. Channels are 00 to 39 and their bits 00 to 07.</source>
        <translation>%1 は範囲外です。チャネルは 00～39、ビットは 00～07 です。</translation>
    </message>
    <message>
        <source>%1 is out of range. A D word has bits .0 to .15, and a timer or counter has the bit .Q.</source>
        <translation>%1 は範囲外です。D ワードのビットは .0～.15、タイマーとカウンターのビットは .Q です。</translation>
    </message>
    <message>
        <source>An operand is missing. Enter an address or a tag.</source>
        <translation>オペランドがありません。アドレスかタグを入力してください。</translation>
    </message>
    <message>
        <source>%1 is neither an operand nor a tag. Check the spelling, or add the tag.</source>
        <translation>%1 はオペランドでもタグでもありません。つづりを確認するか、タグを追加してください。</translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation>%1 は範囲外です。%2～%3 を使用してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for the bit %2. Use 0 or 1.</source>
        <translation>「%1」はビット %2 の値として使えません。0 か 1 を指定してください。</translation>
    </message>
    <message>
        <source>There are more than %1 rungs, which is the limit.</source>
        <translation>ラング数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The rungs have more than %1 cells in all, which is the limit.</source>
        <translation>ラングのセル数の合計が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The divisor is zero. Use another constant or a word.</source>
        <translation>除数が 0 です。別の定数かワードを使用してください。</translation>
    </message>
    <message>
        <source>MCR must stand alone. Move it to a rung of its own.</source>
        <translation>MCR は単独で置く必要があります。専用のラングに移動してください。</translation>
    </message>
    <message>
        <source>%1 is forced. Release it first.</source>
        <translation>%1 は強制中です。先に解除してください。</translation>
    </message>
    <message>
        <source>A tag needs a name.</source>
        <translation>タグには名前が必要です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a tag&apos;s name. It must not be a number, or contain spaces or any of ; , . &quot; * = &lt; &gt; # ?</source>
        <translation>「%1」はタグ名に使えません。数値や、空白または ; , . &quot; * = &lt; &gt; # ? を含む名前は使えません。</translation>
    </message>
    <message>
        <source>%1 is a special relay. Choose another name for the tag.</source>
        <translation>%1 は特殊リレーです。別のタグ名を指定してください。</translation>
    </message>
    <message>
        <source>The tag %1 has no valid operand. Correct it in the tag table.</source>
        <translation>タグ %1 に有効なオペランドがありません。タグの表で修正してください。</translation>
    </message>
    <message>
        <source>This simulation is too long to record. Restart it and do only what the test should show.</source>
        <translation>このシミュレーションは長すぎて記録できません。再スタートして、テストに必要な操作だけを行ってください。</translation>
    </message>
    <message>
        <source>%1 was forced, which a test cannot do. Restart the simulation and set it instead.</source>
        <translation>%1 が強制されましたが、テストでは強制できません。シミュレーションを再スタートし、代わりに値を設定してください。</translation>
    </message>
    <message>
        <source>The path is broken: no power can reach this cell. Wire it to the left.</source>
        <translation>回路が途切れており、このセルに通電できません。左側に接続してください。</translation>
    </message>
    <message>
        <source>The path is broken: power from this cell reaches no coil. Wire it on, or delete it.</source>
        <translation>回路が途切れており、このセルからコイルに届きません。続きを接続するか、削除してください。</translation>
    </message>
    <message>
        <source>A wire bypasses this contact, so it has no effect. Remove one of them.</source>
        <translation>この接点は接続線で短絡されているため、効果がありません。どちらかを削除してください。</translation>
    </message>
    <message>
        <source>This rung does nothing. End it with a coil or another output.</source>
        <translation>このラングは何もしません。最後にコイルなどの出力を置いてください。</translation>
    </message>
    <message>
        <source>The assembler cannot make sense of &quot;%1&quot;.</source>
        <translation>アセンブラーが「%1」を解釈できません。</translation>
    </message>
    <message>
        <source>A clock of %1 Hz cannot make %2 bit/s; the nearest is %3. Choose another speed, or an 11.0592 MHz crystal.</source>
        <translation>クロック %1 Hz では %2 bit/s を生成できません。最も近い値は %3 です。別の通信速度か、11.0592 MHz の水晶振動子を選択してください。</translation>
    </message>
    <message>
        <source>A clock of %1 Hz is too slow to serve %2 bit/s. Choose a lower speed.</source>
        <translation>クロック %1 Hz は遅すぎて %2 bit/s を処理できません。通信速度を下げてください。</translation>
    </message>
    <message>
        <source>A scan may take %1 ms, longer than the tick of %2, and timers would then run slow. Lengthen the tick.</source>
        <translation>1スキャンに %1 ms かかることがあり、スキャン周期 %2 を超えるとタイマーが遅れます。スキャン周期を長くしてください。</translation>
    </message>
    <message>
        <source>More bytes may arrive in one scan than the %1 that the UART&apos;s buffer holds, and a long frame would be refused. Choose a lower speed.</source>
        <translation>1スキャン中に UART のバッファー容量 %1 バイトを超えて受信することがあり、長いフレームは拒否されます。通信速度を下げてください。</translation>
    </message>
    <message>
        <source>The code memory is full: the program needs %1 bytes, %2 more than the %3 there are.</source>
        <translation>コードメモリが足りません。プログラムには %1 バイト必要で、容量 %3 バイトを %2 バイト超えています。</translation>
    </message>
    <message>
        <source>The external RAM in use overlaps the code, which is in RAM too. Move its start.</source>
        <translation>使用する外部 RAM が、同じく RAM 上にあるコードと重なっています。先頭アドレスを変更してください。</translation>
    </message>
    <message>
        <source>The compiler made code that it cannot assemble; please report this. %1</source>
        <translation>コンパイラーがアセンブルできないコードを生成しました。この問題を報告してください。%1</translation>
    </message>
    <message>
        <source>The RAM is full. Bytes needed beyond what this target has: %1.</source>
        <translation>RAM が足りません。プログラムはこのターゲットの容量を %1 バイト超えています。</translation>
    </message>
    <message>
        <source>The range runs past the display&apos;s last word, %1. Lower the address or the count.</source>
        <translation>範囲が表示器の最終ワード %1 を超えています。アドレスかワード数を小さくしてください。</translation>
    </message>
    <message>
        <source>Word %1 belongs to the display and must not be written. Choose another address.</source>
        <translation>ワード %1 は表示器が使用するため、書き込み禁止です。別のアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Exchange table, line %1: %2</source>
        <translation>交換テーブル %1 行目: %2</translation>
    </message>
    <message>
        <source>Interrupt word: %1</source>
        <translation>割り込みワード: %1</translation>
    </message>
    <message>
        <source>%1 or %2 is in the pin table twice. Remove one of the lines.</source>
        <translation>%1 または %2 がピンの表で重複しています。どちらかの行を削除してください。</translation>
    </message>
    <message>
        <source>The UART needs %1. Move %2 to another pin.</source>
        <translation>%1 は UART が使用します。%2 を別のピンに移してください。</translation>
    </message>
    <message>
        <source>%1 has no pin on this chip. Add it to the pin table, or use a relay.</source>
        <translation>このチップには %1 のピンがありません。ピンの表に追加するか、内部リレーを使用してください。</translation>
    </message>
    <message>
        <source>The exchange table is empty. Add a range of words, or give the UART another role.</source>
        <translation>交換テーブルが空です。ワードの範囲を追加するか、UART の役割を変更してください。</translation>
    </message>
    <message>
        <source>The exchange table needs %1 requests of up to 8 words, and 255 is the limit. Shorten it.</source>
        <translation>交換テーブルには最大 8 ワードの要求が %1 件必要ですが、上限は 255 件です。テーブルを短くしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot have a pin. Use an input (3200 to 3907) or an output (0000 to 0707).</source>
        <translation>「%1」にはピンを割り付けられません。入力（3200～3907）か出力（0000～0707）を使用してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin. Use P0.0 to P3.7.</source>
        <translation>「%1」はピンではありません。P0.0～P3.7 を使用してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of stations. Use numbers from 0 to 31, as in 1,2,5 or 1-8.</source>
        <translation>「%1」は局番のリストではありません。1,2,5 や 1-8 のように 0～31 の番号で指定してください。</translation>
    </message>
    <message>
        <source>No test leaves &quot;%1&quot; without power.</source>
        <translation>「%1」を非通電にするテストがありません。</translation>
    </message>
    <message>
        <source>No test powers &quot;%1&quot;.</source>
        <translation>「%1」に通電するテストがありません。</translation>
    </message>
    <message>
        <source>Code: %1 bytes of %2</source>
        <translation>コード: %1 / %2 バイト</translation>
    </message>
    <message>
        <source>RAM: %1 bytes of %2 internal, %3 bytes external</source>
        <translation>RAM: 内部 %1 / %2 バイト、外部 %3 バイト</translation>
    </message>
    <message>
        <source>Worst-case scan time: %1 cycles, %2 ms</source>
        <translation>最大スキャンタイム: %1 サイクル、%2 ms</translation>
    </message>
    <message>
        <source>This is a git conflict marker. Resolve the merge in a text editor, then open the file again.</source>
        <translation>git の競合マーカーがあります。テキストエディターで競合を解決してから、ファイルを開き直してください。</translation>
    </message>
    <message>
        <source>This line is indented too deeply. The file is damaged.</source>
        <translation>この行はインデントが深すぎます。ファイルが破損しています。</translation>
    </message>
    <message>
        <source>The file does not finish with &quot;end&quot;, so a part may be missing. Restore it from a backup.</source>
        <translation>ファイルが &quot;end&quot; で終わっておらず、一部が欠けている可能性があります。バックアップから復元してください。</translation>
    </message>
    <message>
        <source>This is not the right kind of file: it does not start with &quot;%1&quot; and a version.</source>
        <translation>ファイルの種類が違います。先頭に「%1」とバージョンがありません。</translation>
    </message>
    <message>
        <source>This file has format version %1, from a newer Rungbench. This one reads up to version %2: update it.</source>
        <translation>このファイルは新しい Rungbench の形式バージョン %1 です。お使いの版はバージョン %2 までしか読めないため、更新してください。</translation>
    </message>
    <message>
        <source>This &quot;%1&quot; line is not understood here. The file is damaged, or was edited wrongly.</source>
        <translation>この「%1」の行はここでは解釈できません。ファイルが破損しているか、編集に誤りがあります。</translation>
    </message>
    <message>
        <source>The board keeps sending and never falls silent. Check the speed and parity, press reset, and try again.</source>
        <translation>ボードからの送信が止まりません。通信速度とパリティを確認し、リセットを押してやり直してください。</translation>
    </message>
    <message>
        <source>The board stopped answering, so the program may not be running. Check the cable and the power, and transfer again.</source>
        <translation>ボードの応答が途絶えたため、プログラムが動作していない可能性があります。ケーブルと電源を確認し、再度転送してください。</translation>
    </message>
    <message>
        <source>A CP-32 runs code from 8000h, and this firmware does not start there. Compile it for the target cp32.</source>
        <translation>CP-32 は 8000h からコードを実行しますが、このファームウェアの開始位置は異なります。ターゲット cp32 でコンパイルしてください。</translation>
    </message>
    <message>
        <source>The transfer was cancelled. Press reset on the board before the next one.</source>
        <translation>転送をキャンセルしました。次の転送の前にボードのリセットを押してください。</translation>
    </message>
    <message>
        <source>The board sends something, but not the echo of its loader. Check the speed and parity, press reset, and try again.</source>
        <translation>ボードから受信がありますが、ローダーのエコーではありません。通信速度とパリティを確認し、リセットを押してやり直してください。</translation>
    </message>
    <message>
        <source>The board does not answer. Check the cable, the power and the speed, press reset, and try again.</source>
        <translation>ボードが応答しません。ケーブル、電源、通信速度を確認し、リセットを押してやり直してください。</translation>
    </message>
    <message>
        <source>Record %1 did not come back as it was sent, so the program was not started. Check the cable, lower the speed, and transfer again.</source>
        <translation>レコード %1 のエコーが送信内容と異なるため、プログラムを起動しませんでした。ケーブルを確認し、通信速度を下げて再度転送してください。</translation>
    </message>
    <message>
        <source>Nothing answered at any usual setting. Check the cable&apos;s wiring, the power, and that the display is running.</source>
        <translation>一般的などの設定でも応答がありませんでした。ケーブルの結線、電源、表示器が運転中であることを確認してください。</translation>
    </message>
    <message>
        <source>The link is not connected.</source>
        <translation>リンクが接続されていません。</translation>
    </message>
    <message>
        <source>This link only listens, and sends nothing.</source>
        <translation>このリンクは傍受専用で、何も送信しません。</translation>
    </message>
    <message>
        <source>This protocol has no such command.</source>
        <translation>このプロトコルにそのコマンドはありません。</translation>
    </message>
    <message>
        <source>Nobody answers a broadcast, so it cannot read. Name one station.</source>
        <translation>ブロードキャストには応答がないため、読み出しできません。局番を1つ指定してください。</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be made. Use --tcp or a serial port.</source>
        <translation>疑似端末を作成できませんでした。--tcp かシリアルポートを使用してください。</translation>
    </message>
    <message>
        <source>The port %1 has gone. Plug the adapter in again.</source>
        <translation>ポート %1 がなくなりました。アダプターを接続し直してください。</translation>
    </message>
    <message>
        <source>The port %1 cannot run at %2 with this flow control. Choose other settings.</source>
        <translation>ポート %1 は、このフロー制御では %2 で動作できません。別の設定を選択してください。</translation>
    </message>
    <message>
        <source>There is no port %1, and no other was found. Plug the adapter in, and check its driver.</source>
        <translation>ポート %1 がなく、他のポートも見つかりません。アダプターを接続し、ドライバーを確認してください。</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, or choose one of: %2</source>
        <translation>ポート %1 がありません。アダプターを接続するか、次から選択してください: %2</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Join the group &quot;%2&quot; (sudo adduser $USER %2), then log in again.</source>
        <translation>%1 を使用する権限がありません。グループ「%2」に参加し（sudo adduser $USER %2）、ログインし直してください。</translation>
    </message>
    <message>
        <source>The port %1 is in use. Close the other program or link that has it.</source>
        <translation>ポート %1 は使用中です。使用している他のプログラムやリンクを閉じてください。</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port (%2). Check the name.</source>
        <translation>%1 をシリアルポートとして開けません（%2）。名前を確認してください。</translation>
    </message>
    <message>
        <source>There is no connection to %1 (%2). Check the address, the port, the cable and the power.</source>
        <translation>%1 に接続できません（%2）。アドレス、ポート、ケーブル、電源を確認してください。</translation>
    </message>
    <message>
        <source>Cannot listen on %1 (%2). Use an address of this computer and a free port.</source>
        <translation>%1 で待ち受けできません（%2）。このコンピューターのアドレスと空きポートを使用してください。</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>The line never falls silent. Check the speed and parity, and that nothing else sends on it.</source>
        <translation>回線上の受信が止まりません。通信速度とパリティ、および他に送信している機器がないかを確認してください。</translation>
    </message>
    <message>
        <source>The display refused (%1). %2</source>
        <translation>表示器が拒否しました（%1）。%2</translation>
    </message>
    <message>
        <source>What came back is not a reply. Check the speed, parity, protocol and its options, or try Detect.</source>
        <translation>受信した内容は応答ではありません。通信速度、パリティ、プロトコルとそのオプションを確認するか、「自動検出」を試してください。</translation>
    </message>
    <message>
        <source>No reply from %1 within %2 ms. Check the protocol and its options, and the station.</source>
        <translation>%1 から %2 ms 以内に応答がありません。プロトコルとそのオプション、局番を確認してください。</translation>
    </message>
    <message>
        <source>No reply within %1 ms at %2. Check the cable, the power, the speed, parity and protocol, and the station, or try Detect.</source>
        <translation>%2 で %1 ms 以内に応答がありません。ケーブル、電源、通信速度、パリティ、プロトコル、局番を確認するか、「自動検出」を試してください。</translation>
    </message>
    <message>
        <source>It is unknown whether the write happened, and it was not sent again. Read the value to find out. %1</source>
        <translation>書き込まれたかどうかは不明で、再送はしていません。値を読み出して確認してください。%1</translation>
    </message>
    <message>
        <source>The virtual cable is unplugged. Plug it in again.</source>
        <translation>仮想ケーブルが抜けています。接続し直してください。</translation>
    </message>
    <message>
        <source>The write could not be read back, so it is unknown whether it happened. %1</source>
        <translation>読み返しができなかったため、書き込まれたかどうかは不明です。%1</translation>
    </message>
    <message>
        <source>Word %1 reads back as %2, not %3. The write was damaged, or the display changed it.</source>
        <translation>ワード %1 を読み返した値は %3 ではなく %2 です。書込データが化けたか、表示器が変更しました。</translation>
    </message>
    <message>
        <source>Reading word %1 clears it, so one bit of it cannot be written. Write the whole word.</source>
        <translation>ワード %1 は読み出すとクリアされるため、1ビットだけの書き込みはできません。ワード全体を書き込んでください。</translation>
    </message>
    <message>
        <source>%1 Nothing was written.</source>
        <translation>%1 何も書き込まれていません。</translation>
    </message>
    <message>
        <source>all stations: %1</source>
        <translation>全局: %1</translation>
    </message>
    <message>
        <source>station %1: %2</source>
        <translation>局番 %1: %2</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>read the word at %1</source>
        <translation>%1 のワードを読出</translation>
    </message>
    <message>
        <source>read %1 words at %2</source>
        <translation>%2 から %1 ワード読出</translation>
    </message>
    <message>
        <source>write at %1: %2</source>
        <translation>%1 に書込: %2</translation>
    </message>
    <message>
        <source>read characters at %1, count %2</source>
        <translation>%1 から文字読出、文字数 %2</translation>
    </message>
    <message>
        <source>write characters at %1, count %2</source>
        <translation>%1 に文字書込、文字数 %2</translation>
    </message>
    <message>
        <source>set the contrast to %1</source>
        <translation>コントラストを %1 に設定</translation>
    </message>
    <message>
        <source>set the brightness to %1</source>
        <translation>輝度を %1 に設定</translation>
    </message>
    <message>
        <source>read the contrast and brightness</source>
        <translation>コントラストと輝度を読出</translation>
    </message>
    <message>
        <source>ask for an interrupt</source>
        <translation>割り込みの問い合わせ</translation>
    </message>
    <message>
        <source>retry the command that found it busy</source>
        <translation>ビジーだったコマンドをリトライ</translation>
    </message>
    <message>
        <source>set the interrupt mask to %1h</source>
        <translation>割り込みマスクを %1h に設定</translation>
    </message>
    <message>
        <source>read the interrupt mask</source>
        <translation>割り込みマスクを読出</translation>
    </message>
    <message>
        <source>keep-alive</source>
        <translation>キープアライブ</translation>
    </message>
    <message>
        <source>values: %1</source>
        <translation>値: %1</translation>
    </message>
    <message>
        <source>accepted (ACK)</source>
        <translation>受付 (ACK)</translation>
    </message>
    <message>
        <source>refused (%1). %2</source>
        <translation>拒否（%1）。%2</translation>
    </message>
    <message>
        <source>contrast %1, brightness %2</source>
        <translation>コントラスト %1、輝度 %2</translation>
    </message>
    <message>
        <source>interrupt mask %1h</source>
        <translation>割り込みマスク %1h</translation>
    </message>
    <message>
        <source>asks for a keep-alive</source>
        <translation>キープアライブ要求</translation>
    </message>
    <message>
        <source>no interrupt</source>
        <translation>割り込みなし</translation>
    </message>
    <message>
        <source>interrupt %1h</source>
        <translation>割り込み %1h</translation>
    </message>
    <message>
        <source>interrupt: switch %1 on</source>
        <translation>割り込み: スイッチ %1 ON</translation>
    </message>
    <message>
        <source>interrupt: switch %1 off</source>
        <translation>割り込み: スイッチ %1 OFF</translation>
    </message>
    <message>
        <source>interrupt: keypad entry</source>
        <translation>割り込み: テンキー入力</translation>
    </message>
    <message>
        <source>interrupt: screen %1</source>
        <translation>割り込み: 画面 %1</translation>
    </message>
    <message>
        <source>The sum does not match the frame: it was damaged on the line, or the sum setting differs.</source>
        <translation>サムがフレームと一致しません。回線上でデータが化けたか、サムチェックの設定が異なります。</translation>
    </message>
    <message>
        <source>The command is not one of this protocol.</source>
        <translation>このプロトコルのコマンドではありません。</translation>
    </message>
    <message>
        <source>The frame has more or less data than it should: bytes were lost, or the sum setting differs.</source>
        <translation>フレームのデータに過不足があります。バイトが欠落したか、サムチェックの設定が異なります。</translation>
    </message>
    <message>
        <source>The frame is longer than the protocol allows.</source>
        <translation>フレームがプロトコルの最大長を超えています。</translation>
    </message>
    <message>
        <source>The LAN frame has control bytes set. Split frames, transaction markers and node search are not supported.</source>
        <translation>LAN フレームの制御バイトが設定されています。分割フレーム、トランザクションマーカー、ノード検索には対応していません。</translation>
    </message>
    <message>
        <source>The frame&apos;s format is wrong. Check the protocol and its options.</source>
        <translation>フレームの形式が正しくありません。プロトコルとそのオプションを確認してください。</translation>
    </message>
    <message>
        <source>Character %1 is not understood. Write a control character as &lt;ESC&gt;, and any other byte as &lt;9F&gt;.</source>
        <translation>%1 文字目を解釈できません。制御文字は &lt;ESC&gt;、その他のバイトは &lt;9F&gt; のように記述してください。</translation>
    </message>
    <message>
        <source>It gave no reason. Check the address, the count and the protocol.</source>
        <translation>理由は返されませんでした。アドレス、個数、プロトコルを確認してください。</translation>
    </message>
    <message>
        <source>It is busy drawing. Try again in a moment.</source>
        <translation>描画中でビジーです。しばらくしてからやり直してください。</translation>
    </message>
    <message>
        <source>It saw an overrun or a framing error. Check the speed and the stop bits.</source>
        <translation>表示器がオーバーランまたはフレーミングエラーを検出しました。通信速度とストップビットを確認してください。</translation>
    </message>
    <message>
        <source>It saw a parity error. Check the parity on both sides.</source>
        <translation>表示器がパリティエラーを検出しました。双方のパリティを確認してください。</translation>
    </message>
    <message>
        <source>The sum was wrong. Check the sum setting on both sides, and the cable.</source>
        <translation>サムチェックエラーです。双方のサムチェックの設定とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>The address is out of range.</source>
        <translation>アドレスが範囲外です。</translation>
    </message>
    <message>
        <source>The count is zero.</source>
        <translation>個数が 0 です。</translation>
    </message>
    <message>
        <source>It has no screen with that number.</source>
        <translation>その番号の画面はありません。</translation>
    </message>
    <message>
        <source>A request must have one to five blocks.</source>
        <translation>要求のブロック数は 1～5 にしてください。</translation>
    </message>
    <message>
        <source>The request is longer than 300 characters.</source>
        <translation>要求が 300 文字を超えています。</translation>
    </message>
    <message>
        <source>No command was waiting to be retried.</source>
        <translation>リトライ待ちのコマンドはありませんでした。</translation>
    </message>
    <message>
        <source>ETX is missing from the request.</source>
        <translation>要求に ETX がありません。</translation>
    </message>
    <message>
        <source>DLE is missing from the request.</source>
        <translation>要求に DLE がありません。</translation>
    </message>
    <message>
        <source>The request has a character that is not a hex digit.</source>
        <translation>要求に16進数字以外の文字があります。</translation>
    </message>
    <message>
        <source>It does not know the command. Check the protocol.</source>
        <translation>表示器が認識できないコマンドです。プロトコルを確認してください。</translation>
    </message>
    <message>
        <source>The manuals do not list this code.</source>
        <translation>このコードはマニュアルに記載されていません。</translation>
    </message>
    <message>
        <source>Not a frame. Much of this means a wrong speed, parity or protocol.</source>
        <translation>フレームではありません。多発する場合は、通信速度、パリティ、プロトコルのいずれかが違います。</translation>
    </message>
    <message>
        <source>line end</source>
        <translation>行末</translation>
    </message>
    <message>
        <source>echo of: %1</source>
        <translation>エコー: %1</translation>
    </message>
    <message>
        <source>The frame stops short: bytes were lost, or the protocol&apos;s options differ.</source>
        <translation>フレームが途中で切れています。バイトが欠落したか、プロトコルのオプションが異なります。</translation>
    </message>
    <message>
        <source>Choose a serial port.</source>
        <translation>シリアルポートを選択してください。</translation>
    </message>
    <message>
        <source>Memory Link on a LAN uses ports 1024 to 65535.</source>
        <translation>LAN のメモリリンクはポート 1024～65535 を使用します。</translation>
    </message>
    <message>
        <source>A binary mode cannot use XON/XOFF, as its data may hold those bytes.</source>
        <translation>バイナリモードではデータに同じバイトが含まれることがあるため、XON/XOFF は使用できません。</translation>
    </message>
    <message>
        <source>RS-422 and RS-485 have no ER line. Use XON/XOFF or none.</source>
        <translation>RS-422 と RS-485 には ER 線がありません。XON/XOFF か「なし」を使用してください。</translation>
    </message>
    <message>
        <source>This protocol needs 8 data bits.</source>
        <translation>このプロトコルではデータ長を 8 ビットにする必要があります。</translation>
    </message>
    <message>
        <source>A GV runs at 4800 to 115200 bit/s.</source>
        <translation>GV の通信速度は 4800～115200 bit/s です。</translation>
    </message>
    <message>
        <source>Pro-Designer has only the normal mode of Memory Link.</source>
        <translation>Pro-Designer のメモリリンクはノーマルモードのみです。</translation>
    </message>
    <message>
        <source>Normal mode is 1:1 only. Use an extended mode for stations.</source>
        <translation>ノーマルモードは 1:1 専用です。局番を使うには拡張モードにしてください。</translation>
    </message>
    <message>
        <source>On a LAN each display has its own address. Leave the stations empty.</source>
        <translation>LAN では表示器ごとにアドレスがあります。局番は空欄にしてください。</translation>
    </message>
    <message>
        <source>This protocol does not have this option. Turn it off, or use an extended mode.</source>
        <translation>このプロトコルにこのオプションはありません。オフにするか、拡張モードを使用してください。</translation>
    </message>
    <message>
        <source>The keep-alive is 10 to 100 s, or 0 for none.</source>
        <translation>キープアライブは 10～100 s、使用しない場合は 0 です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a network address. Write it as HOST:PORT.</source>
        <translation>「%1」はネットワークアドレスではありません。HOST:PORT の形式で記述してください。</translation>
    </message>
    <message>
        <source>Memory Link, normal</source>
        <translation>メモリリンク ノーマル</translation>
    </message>
    <message>
        <source>Memory Link, extended ASCII</source>
        <translation>メモリリンク 拡張 ASCII</translation>
    </message>
    <message>
        <source>Memory Link, extended binary</source>
        <translation>メモリリンク 拡張バイナリ</translation>
    </message>
    <message>
        <source>Memory Link, LAN</source>
        <translation>メモリリンク LAN</translation>
    </message>
    <message>
        <source>GV general serial</source>
        <translation>GV 汎用シリアル</translation>
    </message>
    <message>
        <source>The count does not match the data. Check the protocol and the sum setting.</source>
        <translation>個数がデータと一致しません。プロトコルとサムチェックの設定を確認してください。</translation>
    </message>
    <message>
        <source>The attribute is not valid.</source>
        <translation>属性が正しくありません。</translation>
    </message>
    <message>
        <source>This model has no contrast setting.</source>
        <translation>この機種にはコントラストの設定がありません。</translation>
    </message>
    <message>
        <source>The contrast is out of range. Use 0 to 7.</source>
        <translation>コントラストが範囲外です。0～7 を指定してください。</translation>
    </message>
    <message>
        <source>This model has no brightness setting.</source>
        <translation>この機種には輝度の設定がありません。</translation>
    </message>
    <message>
        <source>The brightness is out of range. Use 0 to 7.</source>
        <translation>輝度が範囲外です。0～7 を指定してください。</translation>
    </message>
    <message>
        <source>The words run past the end of its memory.</source>
        <translation>ワードの範囲がメモリの末尾を超えています。</translation>
    </message>
    <message>
        <source>The display could not send. Check the flow control and the cable.</source>
        <translation>表示器が送信できませんでした。フロー制御とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Use a decimal word number, such as 100 or %2.</source>
        <translation>「%1」はアドレスではありません。100 や %2 のような10進のワード番号を指定してください。</translation>
    </message>
    <message>
        <source>That is outside this display&apos;s memory, which is words 0 to %1. Check the address, the count and the profile.</source>
        <translation>この表示器のメモリ（ワード 0～%1）の範囲外です。アドレス、個数、プロファイルを確認してください。</translation>
    </message>
    <message>
        <source>This line is not understood. Use one of: %1</source>
        <translation>この行を解釈できません。次のいずれかを使用してください: %1</translation>
    </message>
    <message>
        <source>The board is not known to run this program, so nothing was written.</source>
        <translation>ボードでこのプログラムが動作していることを確認できないため、何も書き込みませんでした。</translation>
    </message>
    <message>
        <source>The program does not use %1, so the board does not have it.</source>
        <translation>プログラムが %1 を使用していないため、ボード上には存在しません。</translation>
    </message>
    <message>
        <source>This link is read-only. Turn on &quot;Allow writes&quot; first.</source>
        <translation>このリンクは読出専用です。先に「書込許可」をオンにしてください。</translation>
    </message>
    <message>
        <source>%1 is an input, which the board reads from its terminal. Force it instead.</source>
        <translation>%1 はボードが端子から読み込む入力です。代わりに強制してください。</translation>
    </message>
    <message>
        <source>transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>detecting</source>
        <translation>検出中</translation>
    </message>
    <message>
        <source>Correct the marked setting first.</source>
        <translation>先にマークの付いた設定を修正してください。</translation>
    </message>
    <message>
        <source>The display answers. Round trip: %1 ms.</source>
        <translation>表示器が応答しました。往復時間: %1 ms。</translation>
    </message>
    <message>
        <source>A display needs a station number, not &quot;all&quot;.</source>
        <translation>表示器には &quot;all&quot; ではなく局番が必要です。</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>入力 %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>出力 %1</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>内部リレー %1</translation>
    </message>
    <message>
        <source>Word %1</source>
        <translation>ワード %1</translation>
    </message>
    <message>
        <source>Timer %1</source>
        <translation>タイマー %1</translation>
    </message>
    <message>
        <source>Counter %1</source>
        <translation>カウンター %1</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>スキャン周期 %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer.</source>
        <translation>印刷を開始できませんでした。プリンターを確認してください。</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>forced to %1</source>
        <translation>%1 に強制中</translation>
    </message>
    <message>
        <source>%1 looks like an operand, and would change what that means. Choose another name.</source>
        <translation>%1 はオペランドと同じ形のため、その意味が変わってしまいます。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Add a test first, in the list on the left.</source>
        <translation>先に左の一覧でテストを追加してください。</translation>
    </message>
    <message>
        <source>live</source>
        <translation>更新中</translation>
    </message>
    <message>
        <source>refused by the display</source>
        <translation>表示器が拒否</translation>
    </message>
    <message>
        <source>stale, %1 s old</source>
        <translation>更新停止（%1 s 前の値）</translation>
    </message>
    <message>
        <source>no value yet</source>
        <translation>値は未取得</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>The tag %1 has no word in the display. Add it to the exchange table.</source>
        <translation>タグ %1 に対応するワードが表示器にありません。交換テーブルに追加してください。</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>停止中</translation>
    </message>
    <message>
        <source>no current value</source>
        <translation>現在値なし</translation>
    </message>
    <message>
        <source>Nothing is running. Choose Simulate or Online first.</source>
        <translation>何も実行されていません。先に「シミュレーション」か「オンライン」を選択してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a word in binary. Use up to 16 digits, each 0 or 1.</source>
        <translation>「%1」は2進のワード値ではありません。0 と 1 で16桁以内で指定してください。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 が指定されていません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>「%1」は余分な引数です。</translation>
    </message>
    <message>
        <source>%1 is not an option of this command.</source>
        <translation>%1 はこのコマンドのオプションではありません。</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 には値が必要です。</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>使い方: %1 [オプション]</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>例: %1</translation>
    </message>
    <message>
        <source>The results cannot be written. Check the free space.</source>
        <translation>結果を書き出せません。空き容量を確認してください。</translation>
    </message>
    <message>
        <source>%1 Try: %2</source>
        <translation>%1 次を試してください: %2</translation>
    </message>
    <message>
        <source>The text&apos;s encoding, if the guess is wrong: %1</source>
        <translation>自動判別が誤っている場合の文字コード: %1</translation>
    </message>
    <message>
        <source>That would overwrite the input. Choose another name for the output.</source>
        <translation>入力ファイルを上書きしてしまいます。出力には別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Listen on a new pseudo-terminal</source>
        <translation>新しい疑似端末で待ち受けます</translation>
    </message>
    <message>
        <source>Take as long as the real line would</source>
        <translation>実回線と同じ時間をかけます</translation>
    </message>
    <message>
        <source>Wait before each reply</source>
        <translation>各応答の前に待機します</translation>
    </message>
    <message>
        <source>As a GV, be busy for the first N tries to write</source>
        <translation>GV として、最初の N 回の書き込みにビジーを返します</translation>
    </message>
    <message>
        <source>Damage or lose some replies</source>
        <translation>一部の応答を破損または欠落させます</translation>
    </message>
    <message>
        <source>As a GV, start with this interrupt mask</source>
        <translation>GV として、この割り込みマスクで開始します</translation>
    </message>
    <message>
        <source>Is a virtual display. On standard input, &quot;touch ADDRESS VALUE&quot; acts as a word switch.</source>
        <translation>仮想表示器として動作します。標準入力の &quot;touch ADDRESS VALUE&quot; はワードスイッチとして働きます。</translation>
    </message>
    <message>
        <source>Is a virtual CP-32. Standard input takes &quot;set 3200 1&quot;, &quot;get CH00&quot; and &quot;reset&quot;.</source>
        <translation>仮想 CP-32 として動作します。標準入力で &quot;set 3200 1&quot;、&quot;get CH00&quot;、&quot;reset&quot; を受け付けます。</translation>
    </message>
    <message>
        <source>Press reset on the board.</source>
        <translation>ボードのリセットを押してください。</translation>
    </message>
    <message>
        <source>Compiles a program to 8051 firmware.</source>
        <translation>プログラムを 8051 ファームウェアにコンパイルします。</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>出力するファイル</translation>
    </message>
    <message>
        <source>In place of the project&apos;s target</source>
        <translation>プロジェクトのターゲットの代わりに使用します</translation>
    </message>
    <message>
        <source>In place of the project&apos;s UART role</source>
        <translation>プロジェクトの UART の役割の代わりに使用します</translation>
    </message>
    <message>
        <source>Also write the listing</source>
        <translation>リスティングも書き出します</translation>
    </message>
    <message>
        <source>Also write where each operand lies</source>
        <translation>各オペランドの配置も書き出します</translation>
    </message>
    <message>
        <source>Loads firmware into a CP-32 and starts it.</source>
        <translation>ファームウェアを CP-32 に転送して起動します。</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>110 to 9600; usually 9600</source>
        <translation>110～9600（既定は 9600）</translation>
    </message>
    <message>
        <source>Usually none</source>
        <translation>既定は none</translation>
    </message>
    <message>
        <source>How long to wait for reset to be pressed; usually 10</source>
        <translation>リセットが押されるまで待つ時間（既定は 10）</translation>
    </message>
    <message>
        <source>This project has no tests.</source>
        <translation>このプロジェクトにはテストがありません。</translation>
    </message>
    <message>
        <source>interpreter, or mcs51 for the firmware in the emulator</source>
        <translation>interpreter、またはエミュレーター上のファームウェアなら mcs51</translation>
    </message>
    <message>
        <source>Lists the errors and warnings of a program.</source>
        <translation>プログラムのエラーと警告を一覧表示します。</translation>
    </message>
    <message>
        <source>Converts a file to a project.</source>
        <translation>ファイルをプロジェクトに変換します。</translation>
    </message>
    <message>
        <source>What to write</source>
        <translation>書き出す内容</translation>
    </message>
    <message>
        <source>Runs one scan for each row of a table, and prints values after each.</source>
        <translation>表の1行ごとに1スキャン実行し、そのたびに値を出力します。</translation>
    </message>
    <message>
        <source>The operands or tags to print</source>
        <translation>出力するオペランドまたはタグ</translation>
    </message>
    <message>
        <source>The values to set before each scan</source>
        <translation>各スキャンの前に設定する値</translation>
    </message>
    <message>
        <source>How many scans to run</source>
        <translation>実行するスキャン数</translation>
    </message>
    <message>
        <source>Runs the project&apos;s ladder tests.</source>
        <translation>プロジェクトのラダーテストを実行します。</translation>
    </message>
    <message>
        <source>Also write the results as JUnit XML</source>
        <translation>結果を JUnit XML でも書き出します</translation>
    </message>
    <message>
        <source>Shows how two programs differ, rung by rung.</source>
        <translation>2つのプログラムの違いをラングごとに表示します。</translation>
    </message>
    <message>
        <source>This command talks to one display. Name it with --station.</source>
        <translation>このコマンドは1台の表示器と通信します。--station で指定してください。</translation>
    </message>
    <message>
        <source>Reads words from a display.</source>
        <translation>表示器からワードを読み出します。</translation>
    </message>
    <message>
        <source>Writes words to a display.</source>
        <translation>表示器にワードを書き込みます。</translation>
    </message>
    <message>
        <source>Read back what was written</source>
        <translation>書き込んだ内容を読み返します</translation>
    </message>
    <message>
        <source>Polls words of a display, and prints them as CSV.</source>
        <translation>表示器のワードをポーリングし、CSV で出力します。</translation>
    </message>
    <message>
        <source>Stop after so many rows</source>
        <translation>この行数で停止します</translation>
    </message>
    <message>
        <source>The least time between rows; usually 0</source>
        <translation>行の最小間隔（既定は 0）</translation>
    </message>
    <message>
        <source>Finds a display&apos;s settings by reading only, and prints them as flags.</source>
        <translation>読み出しだけで表示器の設定を調べ、オプションの形で出力します。</translation>
    </message>
    <message>
        <source>Where a GV&apos;s project has this area</source>
        <translation>GV のプロジェクトでのこのエリアの位置</translation>
    </message>
    <message>
        <source>A display on the LAN, or a serial device server</source>
        <translation>LAN 上の表示器、またはシリアルデバイスサーバー</translation>
    </message>
    <message>
        <source>The same over UDP</source>
        <translation>同上（UDP を使用）</translation>
    </message>
    <message>
        <source>A fresh virtual display</source>
        <translation>新しい仮想表示器</translation>
    </message>
    <message>
        <source>Take the link settings and tags from a project</source>
        <translation>リンク設定とタグをプロジェクトから取得します</translation>
    </message>
    <message>
        <source>Which of the project&apos;s links; usually the first</source>
        <translation>使用するプロジェクトのリンク（既定は先頭）</translation>
    </message>
    <message>
        <source>Usually %1</source>
        <translation>既定は %1</translation>
    </message>
    <message>
        <source>Makes the link 1:n; &quot;all&quot; broadcasts</source>
        <translation>リンクを 1:n にします。&quot;all&quot; はブロードキャストです</translation>
    </message>
    <message>
        <source>Frames carry a sum</source>
        <translation>フレームにサムチェックを付けます</translation>
    </message>
    <message>
        <source>The display acknowledges writes</source>
        <translation>表示器が書き込みに確認応答を返します</translation>
    </message>
    <message>
        <source>The display answers errors</source>
        <translation>表示器がエラー応答を返します</translation>
    </message>
    <message>
        <source>Frames end with CR LF</source>
        <translation>フレームの終端を CR LF にします</translation>
    </message>
    <message>
        <source>A rest before each frame; usually 0</source>
        <translation>各フレームの前の送信ウェイト（既定は 0）</translation>
    </message>
    <message>
        <source>Added to the frames&apos; own time on the line; usually 1000</source>
        <translation>フレーム自体の伝送時間に加算する時間（既定は 1000）</translation>
    </message>
    <message>
        <source>Usually 2. A write is sent again only after a NAK</source>
        <translation>既定は 2 です。書き込みは NAK の後にのみ再送します</translation>
    </message>
    <message>
        <source>For memlink-lan over TCP: 10 to 100</source>
        <translation>TCP の memlink-lan 用: 10～100</translation>
    </message>
    <message>
        <source>The size of a GV&apos;s read-clear area</source>
        <translation>GV のリードクリアエリアのサイズ</translation>
    </message>
    <message>
        <source>The most words in one read from a GV; usually 128</source>
        <translation>GV から1回で読み出す最大ワード数（既定は 128）</translation>
    </message>
    <message>
        <source>Give exactly one transport, such as --port DEV or --tcp HOST:PORT.</source>
        <translation>--port DEV や --tcp HOST:PORT など、接続方式を1つだけ指定してください。</translation>
    </message>
    <message>
        <source>The project has no link called %1.</source>
        <translation>プロジェクトに %1 というリンクはありません。</translation>
    </message>
    <message>
        <source>Every command has --help with an example, and takes --lang en, ja or th.</source>
        <translation>どのコマンドも --help で例を表示でき、--lang に en、ja、th を指定できます。</translation>
    </message>
    <message>
        <source>%1 is not a command.</source>
        <translation>%1 はコマンドではありません。</translation>
    </message>
    <message>
        <source>A project&apos;s name ends in .rungbench, and %1 exists. Choose it by its whole name to overwrite it.</source>
        <translation>プロジェクト名の末尾は .rungbench で、%1 はすでに存在します。上書きするには完全な名前で選択してください。</translation>
    </message>
    <message>
        <source>A project, or a program to import</source>
        <translation>プロジェクト、またはインポートするプログラム</translation>
    </message>
    <message>
        <source>The language of the window</source>
        <translation>ウィンドウの表示言語</translation>
    </message>
    <message>
        <source>Open a copy of an example</source>
        <translation>サンプルのコピーを開きます</translation>
    </message>
    <message>
        <source>Wait for the transfer to end.</source>
        <translation>転送が終わるまでお待ちください。</translation>
    </message>
    <message>
        <source>Something that you typed is not valid yet. Correct it, or press Esc in its field.</source>
        <translation>入力内容に正しくないものがあります。修正するか、その欄で Esc を押してください。</translation>
    </message>
    <message>
        <source>The exchange table is empty. Add a range of words on the Target page.</source>
        <translation>交換テーブルが空です。「ターゲット」ページでワードの範囲を追加してください。</translation>
    </message>
    <message>
        <source>Connect to the display and allow writes first.</source>
        <translation>先に表示器に接続し、「書込許可」をオンにしてください。</translation>
    </message>
    <message>
        <source>The ladder has errors. Correct those in the Problems list first.</source>
        <translation>ラダーにエラーがあります。先に「問題」一覧のエラーを修正してください。</translation>
    </message>
    <message>
        <source>Online needs firmware whose UART has the monitor role. Choose it on the Target page, then transfer.</source>
        <translation>オンラインには、UART の役割がモニターのファームウェアが必要です。「ターゲット」ページで選択してから転送してください。</translation>
    </message>
    <message>
        <source>%1 is called more than once. Give each block an instance of its own.</source>
        <translation>%1 は複数回呼び出されています。ブロックごとに別のインスタンスを割り当ててください。</translation>
    </message>
    <message>
        <source>Nothing feeds &quot;%1&quot;, so it was left out.</source>
        <translation>「%1」には何も接続されていないため、除外しました。</translation>
    </message>
    <message>
        <source>A path of this network has more than %1 elements, which is the limit.</source>
        <translation>このネットワークの経路の要素数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>Nothing feeds the contact &quot;%1&quot;, so it passes no power.</source>
        <translation>接点「%1」には何も接続されていないため、導通しません。</translation>
    </message>
    <message>
        <source>%1 is read before its block has run, so it has last scan&apos;s value.</source>
        <translation>%1 はブロックの実行前に読まれるため、前回のスキャンの値になります。</translation>
    </message>
    <message>
        <source>The input %1 of %2 is not connected, so it is FALSE or zero.</source>
        <translation>%2 の入力 %1 は未接続のため、FALSE または 0 になります。</translation>
    </message>
    <message>
        <source>Two elements have the localId &quot;%1&quot;. The file is damaged.</source>
        <translation>localId が「%1」の要素が 2 つあります。ファイルが破損しています。</translation>
    </message>
    <message>
        <source>This block has more than %1 pins, which is the limit.</source>
        <translation>このブロックのピン数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>This connection comes from element %1, which does not exist, so it was left out.</source>
        <translation>この接続の元の要素 %1 が存在しないため、接続を除外しました。</translation>
    </message>
    <message>
        <source>This network is too large for one rung, so a relay carries a part of it.</source>
        <translation>このネットワークは 1 つのラングに収まらないため、一部をリレーで中継します。</translation>
    </message>
    <message>
        <source>%1 was rounded up to whole ticks.</source>
        <translation>%1 をスキャン周期の整数倍に切り上げました。</translation>
    </message>
    <message>
        <source>This rung is disabled, so it was left out.</source>
        <translation>このラングは無効になっているため、除外しました。</translation>
    </message>
    <message>
        <source>PLCopen has no exchange table, so it was left out.</source>
        <translation>PLCopen には交換テーブルがないため、除外しました。</translation>
    </message>
    <message>
        <source>This project holds no program.</source>
        <translation>このプロジェクトにはプログラムがありません。</translation>
    </message>
    <message>
        <source>More than %1 programs run, which is the limit.</source>
        <translation>実行されるプログラムの数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The program %1 is not in the file, so it was not imported.</source>
        <translation>プログラム %1 はファイル内にないため、インポートしませんでした。</translation>
    </message>
    <message>
        <source>No task runs %1 in the source. Here it runs in every scan.</source>
        <translation>元のファイルには %1 を実行するタスクがありません。ここでは毎スキャン実行します。</translation>
    </message>
    <message>
        <source>%1 runs every %2 here, and not when its task %3 would run it. Timers keep their times.</source>
        <translation>%1 は、タスク %3 のタイミングではなく %2 ごとに実行します。タイマーの時間は変わりません。</translation>
    </message>
    <message>
        <source>%1 is not a program that a task runs, so it was not imported.</source>
        <translation>%1 はタスクが実行するプログラムではないため、インポートしませんでした。</translation>
    </message>
    <message>
        <source>There are more than %1 XML elements, which is the limit.</source>
        <translation>XML の要素数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>This XML is not a PLCopen project. In an OpenPLC project&apos;s folder, open plc.xml.</source>
        <translation>この XML は PLCopen のプロジェクトではありません。OpenPLC のプロジェクトフォルダーでは plc.xml を開いてください。</translation>
    </message>
    <message>
        <source>PLCopen has nothing like %1. Replace it with logic of your own.</source>
        <translation>PLCopen には %1 に相当するものがありません。独自のロジックに置き換えてください。</translation>
    </message>
    <message>
        <source>%1 is read again after the output above has written it, as OpenPLC does.</source>
        <translation>OpenPLC と同様に、%1 は上の出力が書き込んだ後に読み直されます。</translation>
    </message>
    <message>
        <source>%1 is too long for a word of ticks and is never written, so its value is used in its place.</source>
        <translation>%1 はスキャン周期数のワードに収まらず、書き込まれることもないため、代わりにその値を使います。</translation>
    </message>
    <message>
        <source>The initial value %1 does not fit %2, so each use of it is a placeholder.</source>
        <translation>初期値 %1 は %2 に収まらないため、その使用箇所はすべてプレースホルダーになります。</translation>
    </message>
    <message>
        <source>The program writes the input %1, so it became a relay.</source>
        <translation>プログラムが入力 %1 に書き込むため、リレーにしました。</translation>
    </message>
    <message>
        <source>%1 is only read, but starts on, so it became a relay and not an input.</source>
        <translation>%1 は読まれるだけですが、オンで始まるため、入力ではなくリレーにしました。</translation>
    </message>
    <message>
        <source>%1 of %2 was renamed %3, because another variable has that name.</source>
        <translation>同じ名前の変数があるため、%2 の %1 の名前を %3 に変更しました。</translation>
    </message>
    <message>
        <source>%1 is an input, so its initial value was left out.</source>
        <translation>%1 は入力のため、初期値を除外しました。</translation>
    </message>
    <message>
        <source>%1 cannot keep its address %2, and became %3.</source>
        <translation>%1 はアドレス %2 のままにできないため、%3 にしました。</translation>
    </message>
    <message>
        <source>%1 has no address, and became %2.</source>
        <translation>%1 にはアドレスがないため、%2 にしました。</translation>
    </message>
    <message>
        <source>%1 has the same address as %2, so the rungs use that name for both.</source>
        <translation>%1 は %2 と同じアドレスのため、ラングでは両方に後者の名前を使います。</translation>
    </message>
    <message>
        <source>A document type and XML entities are not accepted. Remove the DOCTYPE.</source>
        <translation>文書型宣言と XML 実体は受け付けません。DOCTYPE を削除してください。</translation>
    </message>
    <message>
        <source>There are more XML attributes than the limit of %1 in an element and %2 in all.</source>
        <translation>XML の属性数が上限（1 要素に %1、全体で %2）を超えています。</translation>
    </message>
    <message>
        <source>The XML is nested more than %1 deep, which is the limit.</source>
        <translation>XML の入れ子の深さが上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The XML is damaged or cut short (%1). Get a fresh copy of the file.</source>
        <translation>XML が破損しているか、途中で切れています（%1）。ファイルを入手し直してください。</translation>
    </message>
    <message>
        <source>There are more than %1 words or cells, which is the limit.</source>
        <translation>語またはセルの数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>There are more than %1 lines, which is the limit.</source>
        <translation>行数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>Its row count, %1, needs %2 bytes, but the file has %3. It is cut short, or is not from the thesis&apos;s editor.</source>
        <translation>%1 行には %2 バイト必要ですが、ファイルは %3 バイトです。途中で切れているか、論文のエディターのファイルではありません。</translation>
    </message>
    <message>
        <source>The rung that starts in row %1 has more than %2 rows, which is the limit.</source>
        <translation>%1 行目から始まるラングの行数が上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>Bytes after the last table, which were ignored: %1</source>
        <translation>最後のテーブルの後の %1 バイトは無視しました。</translation>
    </message>
    <message>
        <source>Row %1, column %2 holds %3h where a vertical belongs. The file is damaged, or is not from the thesis&apos;s editor.</source>
        <translation>%1 行 %2 列の縦線の位置に %3h があります。ファイルが破損しているか、論文のエディターのファイルではありません。</translation>
    </message>
    <message>
        <source>This element has no valid address in the file. Enter one.</source>
        <translation>この要素にはファイル内に有効なアドレスがありません。入力してください。</translation>
    </message>
    <message>
        <source>The thesis&apos;s editor did not save the operands of &quot;%1&quot; (its address there: %2). Enter them.</source>
        <translation>論文のエディターは「%1」のオペランドを保存していません（元のアドレス: %2）。入力してください。</translation>
    </message>
    <message>
        <source>Writes a program as an instruction list, PLCopen XML, a PDF or a table of tags.</source>
        <translation>プログラムを命令リスト、PLCopen XML、PDF、またはタグの表として書き出します。</translation>
    </message>
    <message>
        <source>%1 is a number where a time belongs, and was taken as ticks.</source>
        <translation>%1 は時間が必要な箇所にある数値のため、スキャン周期の数として扱いました。</translation>
    </message>
    <message>
        <source>This export is too large for Rungbench to import again. Keep the project.</source>
        <translation>このエクスポートは大きすぎて、Rungbench に再インポートできません。プロジェクトを保管してください。</translation>
    </message>
    <message>
        <source>Alarm %1</source>
        <translation>アラーム %1</translation>
    </message>
    <message>
        <source>There are two columns called %1. Delete one.</source>
        <translation>%1 という名前の列が2つあります。一方を削除してください。</translation>
    </message>
    <message>
        <source>The table has no header. It needs a row with these names: %1</source>
        <translation>表に見出しがありません。次の名前を並べた行が必要です: %1</translation>
    </message>
    <message>
        <source>This row has more cells than the header. A number may have been split at a comma.</source>
        <translation>この行は見出しよりセルが多くなっています。数値がカンマで分割された可能性があります。</translation>
    </message>
    <message>
        <source>Word %1 is given twice, with different values. Delete one of the rows.</source>
        <translation>ワード %1 が異なる値で2回指定されています。一方の行を削除してください。</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>表の見出しの下に行がありません。</translation>
    </message>
    <message>
        <source>Each row needs its recipe&apos;s name, and the rows of one recipe the same link and station.</source>
        <translation>各行にレシピ名が必要です。また、同じレシピの行はリンクと局番を同じにしてください。</translation>
    </message>
    <message>
        <source>%1, object %2 (%3)</source>
        <translation>%1、オブジェクト %2（%3）</translation>
    </message>
    <message>
        <source>There is already a %1. Choose another number.</source>
        <translation>%1 はすでにあります。別の番号を指定してください。</translation>
    </message>
    <message>
        <source>The alarm history could not be read, and is kept as %1. %2</source>
        <translation>アラーム履歴を読み込めなかったため、%1 として残しました。%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直線</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>四角形</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>楕円</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>多角形</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Bit switch</source>
        <translation>ビットスイッチ</translation>
    </message>
    <message>
        <source>Word switch</source>
        <translation>ワードスイッチ</translation>
    </message>
    <message>
        <source>Screen switch</source>
        <translation>画面切替スイッチ</translation>
    </message>
    <message>
        <source>Language switch</source>
        <translation>言語切替スイッチ</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>Multi-state lamp</source>
        <translation>多状態ランプ</translation>
    </message>
    <message>
        <source>Numeric display</source>
        <translation>数値表示</translation>
    </message>
    <message>
        <source>Numeric entry</source>
        <translation>数値入力</translation>
    </message>
    <message>
        <source>Text display</source>
        <translation>文字列表示</translation>
    </message>
    <message>
        <source>Message by value</source>
        <translation>メッセージ表示</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>バーグラフ</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>タンク</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>メーター</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
    <message>
        <source>Alarm list</source>
        <translation>アラーム一覧</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>時計</translation>
    </message>
    <message>
        <source>The panel is not running.</source>
        <translation>パネルは実行されていません。</translation>
    </message>
    <message>
        <source>The project has no text at &quot;%1&quot;. Export the texts again, as the screens have changed.</source>
        <translation>プロジェクトの「%1」にテキストがありません。画面が変更されているため、テキストをエクスポートし直してください。</translation>
    </message>
    <message>
        <source>This entry is not enabled now.</source>
        <translation>現在、この入力は無効です。</translation>
    </message>
    <message>
        <source>Enter a value from %1 to %2.</source>
        <translation>%1～%2 の値を入力してください。</translation>
    </message>
    <message>
        <source>This link or station is gone. Choose another source.</source>
        <translation>このリンクまたは局番は存在しません。別の取得元を選択してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour. Use the form #2f6fb0, or leave it empty.</source>
        <translation>「%1」は色として使えません。#2f6fb0 の形式で指定するか、空欄にしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Use a form such as 12.5.</source>
        <translation>「%1」は数値ではありません。12.5 のように指定してください。</translation>
    </message>
    <message>
        <source>Give 2 to 200 corners in thousandths of the width and height, as in 0,1000 500,0 1000,1000.</source>
        <translation>2～200 個の頂点を、幅と高さの 1/1000 単位で 0,1000 500,0 1000,1000 のように指定してください。</translation>
    </message>
    <message>
        <source>Window %1</source>
        <translation>ウィンドウ %1</translation>
    </message>
    <message>
        <source>Screen %1</source>
        <translation>画面 %1</translation>
    </message>
    <message>
        <source>On while pressed</source>
        <translation>押している間 ON</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>ON にする</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>OFF にする</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>ON/OFF 切替</translation>
    </message>
    <message>
        <source>Go to a screen</source>
        <translation>画面を切り替える</translation>
    </message>
    <message>
        <source>Open a window</source>
        <translation>ウィンドウを開く</translation>
    </message>
    <message>
        <source>Close the window</source>
        <translation>ウィンドウを閉じる</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>The start screen, %1, does not exist. Add it, or choose another.</source>
        <translation>初期画面（%1）がありません。追加するか、別の画面を選択してください。</translation>
    </message>
    <message>
        <source>A host can choose only screens %1 to %2 of this display. Change the number.</source>
        <translation>この表示器でホストが指定できる画面は %1～%2 だけです。番号を変更してください。</translation>
    </message>
    <message>
        <source>This switch leads to %1, which does not exist. Add it, or choose another.</source>
        <translation>このスイッチの切替先（%1）がありません。追加するか、別の切替先を選択してください。</translation>
    </message>
    <message>
        <source>The minimum is not below the maximum. Correct one of them.</source>
        <translation>最小値が最大値以上になっています。どちらかを修正してください。</translation>
    </message>
    <message>
        <source>This format does not suit this object. Only a text display shows text.</source>
        <translation>この形式はこのオブジェクトには使えません。文字列を表示できるのは文字列表示だけです。</translation>
    </message>
    <message>
        <source>This object reaches past the edge of the screen. Move it.</source>
        <translation>このオブジェクトは画面からはみ出しています。移動してください。</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; (%2) does not fit. Shorten it, or make the object larger.</source>
        <translation>テキスト「%1」（%2）が収まりません。短くするか、オブジェクトを大きくしてください。</translation>
    </message>
    <message>
        <source>This is not bound to anything. Give it a tag or an address.</source>
        <translation>割付先がありません。タグまたはアドレスを指定してください。</translation>
    </message>
    <message>
        <source>%1 is a constant, which has no place in memory. Use a tag or an address.</source>
        <translation>%1 は定数で、メモリ上にはありません。タグまたはアドレスを使用してください。</translation>
    </message>
    <message>
        <source>This format takes %1 D words in a row, which %2 does not have.</source>
        <translation>この形式には連続した %1 個の D ワードが必要ですが、%2 では確保できません。</translation>
    </message>
    <message>
        <source>The ladder has nothing for the display&apos;s word %1. Add it to the exchange table.</source>
        <translation>表示器のワード %1 に対応するものがラダーにありません。交換テーブルに追加してください。</translation>
    </message>
    <message>
        <source>%1 is a word, and a bit is needed here.</source>
        <translation>%1 はワードですが、ここにはビットが必要です。</translation>
    </message>
    <message>
        <source>%1 is a bit, and a word is needed here.</source>
        <translation>%1 はビットですが、ここにはワードが必要です。</translation>
    </message>
    <message>
        <source>%1 is kept by the controller itself, and cannot be written.</source>
        <translation>%1 はコントローラー自身が管理しているため、書き込めません。</translation>
    </message>
    <message>
        <source>The character &quot;%1&quot; does not exist in this format (%2).</source>
        <translation>文字「%1」はこの形式（%2）にはありません。</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, and there is room for %2. Shorten it.</source>
        <translation>文字列は %1 バイトですが、%2 バイトしか入りません。短くしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for a bit. Use 0 or 1.</source>
        <translation>「%1」はビットの値として使えません。0 または 1 を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value in hex. Use 0 to %2.</source>
        <translation>「%1」は16進数の値として使えません。0～%2 を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit this format. Use %2 to %3, in steps of %4.</source>
        <translation>「%1」はこの形式では表せません。%2～%3 を %4 刻みで指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that a float can hold. Use a form such as 12.5 or 1e-3.</source>
        <translation>「%1」は浮動小数点で表せる数値ではありません。12.5 や 1e-3 のように指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale. Use a number above zero with up to six digits, such as 0.1.</source>
        <translation>「%1」は倍率として使えません。0.1 など、0 より大きい6桁以内の数値を指定してください。</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>10進</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>符号付き</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>符号なし</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>16進</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>2進</translation>
    </message>
    <message>
        <source>Signed, 32 bits</source>
        <translation>符号付き 32ビット</translation>
    </message>
    <message>
        <source>Unsigned, 32 bits</source>
        <translation>符号なし 32ビット</translation>
    </message>
    <message>
        <source>Hex, 32 bits</source>
        <translation>16進 32ビット</translation>
    </message>
    <message>
        <source>BCD, 32 bits</source>
        <translation>BCD 32ビット</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>浮動小数点</translation>
    </message>
    <message>
        <source>Text, ASCII</source>
        <translation>文字列 ASCII</translation>
    </message>
    <message>
        <source>Text, JIS X 0201</source>
        <translation>文字列 JIS X 0201</translation>
    </message>
    <message>
        <source>Text, Shift_JIS</source>
        <translation>文字列 Shift_JIS</translation>
    </message>
    <message>
        <source>Text, TIS-620</source>
        <translation>文字列 TIS-620</translation>
    </message>
    <message>
        <source>As the device does</source>
        <translation>機器に合わせる</translation>
    </message>
    <message>
        <source>This is not an open link. Use a handle from rb_link_open, before it is closed.</source>
        <translation>開いているリンクではありません。rb_link_open で得たハンドルを、閉じる前に使用してください。</translation>
    </message>
    <message>
        <source>No interrupt came within %1 ms.</source>
        <translation>%1 ms 以内に割り込みがありませんでした。</translation>
    </message>
    <message>
        <source>The project %1 cannot be opened. %2</source>
        <translation>プロジェクト %1 を開けません。%2</translation>
    </message>
    <message>
        <source>This link is 1:1. Pass RB_LINK_DEFAULT as the station, or open it with --station.</source>
        <translation>このリンクは 1:1 です。局番に RB_LINK_DEFAULT を渡すか、--station を付けて開いてください。</translation>
    </message>
    <message>
        <source>This link has several stations. Pass the number of one.</source>
        <translation>このリンクには複数の局があります。局番を1つ渡してください。</translation>
    </message>
    <message>
        <source>The argument &quot;%1&quot; must not be null.</source>
        <translation>引数「%1」を null にすることはできません。</translation>
    </message>
    <message>
        <source>No interrupts come on a link with these settings. Read a word instead.</source>
        <translation>この設定のリンクでは割り込みは届きません。代わりにワードを読み出してください。</translation>
    </message>
    <message>
        <source>The computer is out of memory or threads. Close some links or programs.</source>
        <translation>コンピューターのメモリまたはスレッドが不足しています。リンクやプログラムをいくつか閉じてください。</translation>
    </message>
    <message>
        <source>Change alarms</source>
        <translation>アラームの変更</translation>
    </message>
    <message>
        <source>While this bit is on</source>
        <translation>監視ビット（ON で発生）</translation>
    </message>
    <message>
        <source>New alarm…</source>
        <translation>新規アラーム…</translation>
    </message>
    <message>
        <source>The image cannot be read (%1). Use a PNG, JPEG or BMP file.</source>
        <translation>画像を読み込めません（%1）。PNG、JPEG、BMP のいずれかのファイルを使用してください。</translation>
    </message>
    <message>
        <source>This is not a recording, or it is damaged (%1).</source>
        <translation>記録ファイルではないか、破損しています（%1）。</translation>
    </message>
    <message>
        <source>The recording has stopped, as its file cannot be written (%1). Check the folder and the free space.</source>
        <translation>ファイルに書き込めないため、記録を停止しました（%1）。フォルダーと空き容量を確認してください。</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>記録値</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>記録なし</translation>
    </message>
    <message>
        <source>A recording is being shown. Close it first.</source>
        <translation>記録を表示中です。先に閉じてください。</translation>
    </message>
    <message>
        <source>The board gives no current values.</source>
        <translation>ボードから現在値を取得できません。</translation>
    </message>
    <message>
        <source>Every word was sent, but these do not read back: %1. The ladder may write them too.</source>
        <translation>すべてのワードを送信しましたが、次のワードは読み返した値が一致しません: %1。ラダーも書き込んでいる可能性があります。</translation>
    </message>
    <message>
        <source>Code %1h</source>
        <translation>コード %1h</translation>
    </message>
    <message>
        <source>The link was opened.</source>
        <translation>リンクを接続しました。</translation>
    </message>
    <message>
        <source>The link was closed.</source>
        <translation>リンクを切断しました。</translation>
    </message>
    <message>
        <source>The link is back.</source>
        <translation>リンクが復旧しました。</translation>
    </message>
    <message>
        <source>Waiting for a host at %1.</source>
        <translation>%1 でホストを待っています。</translation>
    </message>
    <message>
        <source>Write %1 = %2</source>
        <translation>書込 %1 = %2</translation>
    </message>
    <message>
        <source>Write from %1 on. Words: %2</source>
        <translation>%1 から書込。ワード数: %2</translation>
    </message>
    <message>
        <source>not read, as reading clears it</source>
        <translation>未読出（読み出すとクリアされるため）</translation>
    </message>
    <message>
        <source>The recording has stopped, as another project was opened.</source>
        <translation>別のプロジェクトを開いたため、記録を停止しました。</translation>
    </message>
    <message>
        <source>The recording has stopped, as the settings of its link were changed.</source>
        <translation>リンクの設定が変更されたため、記録を停止しました。</translation>
    </message>
    <message>
        <source>The ladder: simulator or board</source>
        <translation>ラダー: シミュレーターまたはボード</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>リンク %1</translation>
    </message>
    <message>
        <source>Link %1, station %2</source>
        <translation>リンク %1、局番 %2</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Day of the week</source>
        <translation>曜日</translation>
    </message>
    <message>
        <source>A character arrived damaged. Check the line&apos;s settings and the cable.</source>
        <translation>受信した文字が破損していました。通信設定とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>印刷中</translation>
    </message>
    <message>
        <source>On while the display prints.</source>
        <translation>表示器が印刷している間 ON になります。</translation>
    </message>
    <message>
        <source>Data entered</source>
        <translation>設定値書込</translation>
    </message>
    <message>
        <source>Changes each time that a value is entered.</source>
        <translation>値が入力されるたびに反転します。</translation>
    </message>
    <message>
        <source>Entry error</source>
        <translation>入力エラー</translation>
    </message>
    <message>
        <source>The last entry was outside its limits.</source>
        <translation>直前の入力が範囲外でした。</translation>
    </message>
    <message>
        <source>Display off</source>
        <translation>表示 OFF</translation>
    </message>
    <message>
        <source>On while the screen is blank.</source>
        <translation>画面表示が消えている間 ON になります。</translation>
    </message>
    <message>
        <source>Backlight burnt out</source>
        <translation>バックライト切れ</translation>
    </message>
    <message>
        <source>The backlight has failed. Replace it.</source>
        <translation>バックライトが故障しています。交換してください。</translation>
    </message>
    <message>
        <source>Screen memory error</source>
        <translation>画面メモリ異常</translation>
    </message>
    <message>
        <source>The screen data is damaged. Send it again with the vendor&apos;s software.</source>
        <translation>画面データが破損しています。メーカーのソフトウェアで転送し直してください。</translation>
    </message>
    <message>
        <source>Framing error</source>
        <translation>フレーミングエラー</translation>
    </message>
    <message>
        <source>Parity error</source>
        <translation>パリティエラー</translation>
    </message>
    <message>
        <source>Overrun error</source>
        <translation>オーバーランエラー</translation>
    </message>
    <message>
        <source>Characters came faster than the display took them. Use flow control or a lower speed.</source>
        <translation>表示器の受信処理が間に合いませんでした。フロー制御を使うか、通信速度を下げてください。</translation>
    </message>
    <message>
        <source>Battery low</source>
        <translation>電池電圧低下</translation>
    </message>
    <message>
        <source>The clock and the backup memory may be lost at a power cut.</source>
        <translation>停電時に時計とバックアップメモリの内容が失われるおそれがあります。</translation>
    </message>
    <message>
        <source>The display&apos;s clock, in BCD.</source>
        <translation>表示器の時計です（BCD）。</translation>
    </message>
    <message>
        <source>Interrupt on release</source>
        <translation>離したときの割り込み</translation>
    </message>
    <message>
        <source>A switch that writes here sends the low byte to the host.</source>
        <translation>スイッチでここに書き込むと、下位バイトがホストに送信されます。</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>バックライト OFF</translation>
    </message>
    <message>
        <source>The host sets this to turn the backlight off.</source>
        <translation>ホストがこれを ON にすると、バックライトが消灯します。</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>ブザー</translation>
    </message>
    <message>
        <source>The buzzer sounds while this is on.</source>
        <translation>これが ON の間、ブザーが鳴ります。</translation>
    </message>
    <message>
        <source>Start printing</source>
        <translation>印刷開始</translation>
    </message>
    <message>
        <source>The host sets this, and clears it again.</source>
        <translation>ホストが ON にし、その後 OFF に戻します。</translation>
    </message>
    <message>
        <source>Buzzer inhibited</source>
        <translation>ブザー禁止</translation>
    </message>
    <message>
        <source>Keeps the buzzer silent.</source>
        <translation>ブザーを鳴らさないようにします。</translation>
    </message>
    <message>
        <source>AUX inhibited</source>
        <translation>AUX 禁止</translation>
    </message>
    <message>
        <source>Keeps the auxiliary output off.</source>
        <translation>補助出力を OFF のままにします。</translation>
    </message>
    <message>
        <source>Interrupt on waking</source>
        <translation>表示復帰時の割り込み</translation>
    </message>
    <message>
        <source>A touch that wakes the display sends FFh.</source>
        <translation>タッチで表示が復帰すると、FFh を送信します。</translation>
    </message>
    <message>
        <source>Cancel printing</source>
        <translation>印刷中止</translation>
    </message>
    <message>
        <source>Display on or off</source>
        <translation>表示 ON/OFF</translation>
    </message>
    <message>
        <source>FFFFh blanks the screen, and 0 shows it.</source>
        <translation>FFFFh で画面表示を消し、0 で表示します。</translation>
    </message>
    <message>
        <source>Interrupt on touch</source>
        <translation>タッチ時の割り込み</translation>
    </message>
    <message>
        <source>Screen number</source>
        <translation>画面番号</translation>
    </message>
    <message>
        <source>Writing it changes the screen.</source>
        <translation>書き込むと画面が切り替わります。</translation>
    </message>
    <message>
        <source>Window shown</source>
        <translation>ウィンドウ表示</translation>
    </message>
    <message>
        <source>The window is shown while this is on.</source>
        <translation>これが ON の間、ウィンドウを表示します。</translation>
    </message>
    <message>
        <source>Window order</source>
        <translation>ウィンドウの重なり順</translation>
    </message>
    <message>
        <source>Whether a touch changes the order of windows.</source>
        <translation>タッチでウィンドウの重なり順を入れ替えるかどうかを指定します。</translation>
    </message>
    <message>
        <source>Window number</source>
        <translation>ウィンドウ番号</translation>
    </message>
    <message>
        <source>Which window is shown, from 1 to 2000.</source>
        <translation>表示するウィンドウの番号です（1～2000）。</translation>
    </message>
    <message>
        <source>Window X</source>
        <translation>ウィンドウ X 座標</translation>
    </message>
    <message>
        <source>The position of the window, in pixels.</source>
        <translation>ウィンドウの表示位置です（ピクセル単位）。</translation>
    </message>
    <message>
        <source>Window Y</source>
        <translation>ウィンドウ Y 座標</translation>
    </message>
    <message>
        <source>A script on the display failed. Correct it with the vendor&apos;s software.</source>
        <translation>表示器のスクリプトでエラーが発生しました。メーカーのソフトウェアで修正してください。</translation>
    </message>
    <message>
        <source>Screen changing</source>
        <translation>画面切替中</translation>
    </message>
    <message>
        <source>On from a screen change until the new screen is drawn.</source>
        <translation>画面切替から新しい画面の描画完了まで ON になります。</translation>
    </message>
    <message>
        <source>First screen shown</source>
        <translation>初期画面表示済み</translation>
    </message>
    <message>
        <source>On once the display has started.</source>
        <translation>表示器が起動すると ON になります。</translation>
    </message>
    <message>
        <source>Always on</source>
        <translation>常時 ON</translation>
    </message>
    <message>
        <source>It never changes.</source>
        <translation>変化しません。</translation>
    </message>
    <message>
        <source>Always off</source>
        <translation>常時 OFF</translation>
    </message>
    <message>
        <source>Backup memory erased</source>
        <translation>バックアップメモリ消去</translation>
    </message>
    <message>
        <source>What the display had kept is lost. Check its battery.</source>
        <translation>表示器が保持していたデータが失われました。電池を確認してください。</translation>
    </message>
    <message>
        <source>BCD error</source>
        <translation>BCD エラー</translation>
    </message>
    <message>
        <source>Division by zero</source>
        <translation>ゼロ除算</translation>
    </message>
    <message>
        <source>Filing data %1</source>
        <translation>ファイリングデータ %1</translation>
    </message>
    <message>
        <source>The state of a transfer of filing data.</source>
        <translation>ファイリングデータの転送状態です。</translation>
    </message>
    <message>
        <source>Script error %1</source>
        <translation>スクリプトエラー %1</translation>
    </message>
    <message>
        <source>Communication cycle</source>
        <translation>通信サイクル</translation>
    </message>
    <message>
        <source>Changes with each cycle. The bit&apos;s position is inferred.</source>
        <translation>1サイクルごとに反転します。ビット位置は推定です。</translation>
    </message>
    <message>
        <source>Screen not yet read</source>
        <translation>画面の値の読出待ち</translation>
    </message>
    <message>
        <source>On from a screen change until its values are read. The bit&apos;s position is inferred.</source>
        <translation>画面切替からその画面の値の読み出し完了まで ON になります。ビット位置は推定です。</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>Counts up once a second.</source>
        <translation>1秒ごとに 1 加算されます。</translation>
    </message>
    <message>
        <source>Drawing time</source>
        <translation>描画時間</translation>
    </message>
    <message>
        <source>The milliseconds that drawing the screen takes.</source>
        <translation>画面の描画にかかる時間です（ミリ秒単位）。</translation>
    </message>
    <message>
        <source>Display scans</source>
        <translation>表示スキャン回数</translation>
    </message>
    <message>
        <source>Counts up each time that the display has gone through its objects.</source>
        <translation>表示器がオブジェクトの処理を一巡するたびに 1 加算されます。</translation>
    </message>
    <message>
        <source>Only if the display&apos;s project has the manual&apos;s script for it.</source>
        <translation>表示器のプロジェクトに、マニュアル記載の対応スクリプトがある場合のみ有効です。</translation>
    </message>
    <message>
        <source>Take the date</source>
        <translation>日付の取込</translation>
    </message>
    <message>
        <source>Take the time</source>
        <translation>時刻の取込</translation>
    </message>
    <message>
        <source>Commands from the host.</source>
        <translation>ホストからの指令です。</translation>
    </message>
    <message>
        <source>Take the calendar</source>
        <translation>カレンダーの取込</translation>
    </message>
    <message>
        <source>The display sets its clock when this comes on.</source>
        <translation>これが ON になると、表示器が時計を設定します。</translation>
    </message>
    <message>
        <source>The host&apos;s commands for the state of the screen.</source>
        <translation>画面の状態に対するホストからの指令です。</translation>
    </message>
    <message>
        <source>The display&apos;s confirmation of the host&apos;s commands.</source>
        <translation>ホストの指令に対する表示器の確認応答です。</translation>
    </message>
    <message>
        <source>The state of the screen.</source>
        <translation>画面の状態です。</translation>
    </message>
    <message>
        <source>The screen that is shown.</source>
        <translation>表示中の画面です。</translation>
    </message>
    <message>
        <source>The low byte is the number of the last switch.</source>
        <translation>下位バイトは、最後に操作されたスイッチの番号です。</translation>
    </message>
    <message>
        <source>SW%1 pressed</source>
        <translation>SW%1 押下</translation>
    </message>
    <message>
        <source>The state of that switch.</source>
        <translation>そのスイッチの状態です。</translation>
    </message>
    <message>
        <source>Tells of the last entry. Reading ENT0 clears its top bit.</source>
        <translation>直前の入力の情報です。ENT0 を読み出すと、その最上位ビットがクリアされます。</translation>
    </message>
    <message>
        <source>The result of the last broadcast: 0100h for ACK, else a NAK&apos;s code.</source>
        <translation>直前のブロードキャストの結果です。ACK なら 0100h、それ以外は NAK のコードです。</translation>
    </message>
    <message>
        <source>The time for the display to take, in BCD.</source>
        <translation>表示器に設定する日時です（BCD）。</translation>
    </message>
    <message>
        <source>On in the second half of each period.</source>
        <translation>各周期の後半に ON になります。</translation>
    </message>
    <message>
        <source>On in the first scan.</source>
        <translation>最初のスキャンで ON になります。</translation>
    </message>
    <message>
        <source>An overflow, a zero divisor or bad BCD. It stays on until RST.</source>
        <translation>オーバーフロー、ゼロ除算、不正な BCD のいずれかが発生しました。RST まで ON のままです。</translation>
    </message>
    <message>
        <source>A scan took longer than the tick. It stays on until RST.</source>
        <translation>スキャン時間がスキャン周期を超えました。RST まで ON のままです。</translation>
    </message>
    <message>
        <source>On while the last exchange with the display succeeded.</source>
        <translation>表示器との直前のデータ交換が成功していれば ON になります。</translation>
    </message>
    <message>
        <source>%1 overlaps an earlier line of the recipe. Delete one of them.</source>
        <translation>%1 はレシピ内の前の行と重なっています。一方を削除してください。</translation>
    </message>
    <message>
        <source>%1 Bits written: %2.</source>
        <translation>%1 書き込んだビット: %2。</translation>
    </message>
    <message>
        <source>On a GV, reading can destroy data. Give --range, or a --project that says where its areas are.</source>
        <translation>GV では、読み出しでデータが消えることがあります。--range を指定するか、各エリアの位置を設定したプロジェクトを --project で指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range. Give the first and the last word, as in 100-199.</source>
        <translation>「%1」は範囲として使えません。100-199 のように先頭と最後のワードを指定してください。</translation>
    </message>
    <message>
        <source>Words left out because reading clears them: %1</source>
        <translation>読み出すとクリアされるため除外したワード数: %1</translation>
    </message>
    <message>
        <source>These words belong to the display, and are left alone: %1</source>
        <translation>次のワードは表示器が管理しているため、変更しません: %1</translation>
    </message>
    <message>
        <source>Saves a display&apos;s memory as a CSV table.</source>
        <translation>表示器のメモリを CSV の表として保存します。</translation>
    </message>
    <message>
        <source>The first and the last word; usually all</source>
        <translation>先頭と最後のワード（既定はすべて）</translation>
    </message>
    <message>
        <source>Writes a backup to a display, and reads it back.</source>
        <translation>バックアップを表示器に書き込み、読み返します。</translation>
    </message>
    <message>
        <source>Also write the system area, which changes the screen and the clock</source>
        <translation>システムデータエリアも書き込みます（画面と時計が変わります）</translation>
    </message>
    <message>
        <source>Sedimentation tank</source>
        <translation>沈殿槽</translation>
    </message>
    <message>
        <source>Screens, alarms, a trend and a ladder that answers a GP&apos;s switches</source>
        <translation>画面、アラーム、トレンドと、GP のスイッチに応答するラダー</translation>
    </message>
    <message>
        <source>Oven on a GV</source>
        <translation>GV で操作するオーブン</translation>
    </message>
    <message>
        <source>A temperature loop with a keypad and recipes</source>
        <translation>テンキーとレシピを使った温度制御</translation>
    </message>
    <message>
        <source>Motor with seal-in</source>
        <translation>モーターの自己保持</translation>
    </message>
    <message>
        <source>The smallest ladder, for a first edit</source>
        <translation>初めての編集に適した最小のラダー</translation>
    </message>
    <message>
        <source>Traffic light with tests</source>
        <translation>信号機（テスト付き）</translation>
    </message>
    <message>
        <source>Timers, and ladder tests that check them</source>
        <translation>タイマーと、その動作を確認するラダーテスト</translation>
    </message>
    <message>
        <source>This is a backup of a display&apos;s memory. Use Display &gt; Restore the memory.</source>
        <translation>これは表示器のメモリのバックアップです。「表示器」&gt;「メモリの復元」を使用してください。</translation>
    </message>
    <message>
        <source>Run the project&apos;s screens alone, on the whole screen</source>
        <translation>プロジェクトの画面だけを全画面で実行します</translation>
    </message>
    <message>
        <source>With --panel, let a viewer&apos;s switches write to a real device</source>
        <translation>--panel と併用し、ビューアーのスイッチから実機に書き込めるようにします</translation>
    </message>
    <message>
        <source>The link is connected as a host. Disconnect it, so that the panel can listen there.</source>
        <translation>このリンクはホストとして接続中です。パネルが待ち受けできるよう、切断してください。</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept aside, so save often. %1</source>
        <translation>未保存の作業を退避できないため、こまめに保存してください。%1</translation>
    </message>
    <message>
        <source>This format takes %1 words from %2 on, and the exchange table does not have them all in a row.</source>
        <translation>この形式は %2 から %1 ワードを使いますが、交換テーブルにはその全部が連続して入っていません。</translation>
    </message>
    <message>
        <source>The recording has stopped, so as not to mix the simulator&apos;s values with the board&apos;s.</source>
        <translation>シミュレーターの値とボードの値が混ざらないように、記録を停止しました。</translation>
    </message>
    <message>
        <source>Nothing says where this GV&apos;s areas are, so every word of the table is written and read back.</source>
        <translation>この GV のエリアの位置が指定されていないため、表のすべてのワードを書き込んで読み返します。</translation>
    </message>
    <message>
        <source>Normal mode reads the same way but writes differently. Check the display&apos;s mode before you write.</source>
        <translation>通常モードも読み出しは同じ形式ですが、書き込みは異なります。書き込む前に表示器のモードを確認してください。</translation>
    </message>
    <message>
        <source>Two outputs have the same name. Give each its own.</source>
        <translation>2 つの出力が同じ名前です。別々の名前にしてください。</translation>
    </message>
    <message>
        <source>These words are in the reserved area, and are left alone unless you ask for it: %1</source>
        <translation>次のワードは予約エリアにあるため、指定しない限り変更しません: %1</translation>
    </message>
    <message>
        <source>Its value is not current. Try again in a moment.</source>
        <translation>値が最新ではありません。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>%1 may still be on. The panel keeps trying to turn it off. %2</source>
        <translation>%1 はオンのままの可能性があります。パネルはオフにする操作を繰り返します。%2</translation>
    </message>
    <message>
        <source>No reply from %1, so the connection is being made anew. Check the display and the cable.</source>
        <translation>%1 から応答がないため、接続し直しています。表示器とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>The driver of %1 cannot switch the direction with RTS at this level. Use an adapter that switches by itself, and set the direction to automatic.</source>
        <translation>%1 のドライバは、このレベルのRTSで送受信を切り替えられません。自動で切り替わる変換器を使い、送受信切替を「自動」にしてください。</translation>
    </message>
    <message>
        <source>The frame could not leave this computer in time, and was dropped. Check the flow control, the CTS wire and the adapter.</source>
        <translation>フレームを時間内に送出できなかったため、破棄しました。フロー制御、CTSの配線、変換器を確認してください。</translation>
    </message>
    <message>
        <source>A character came with a parity or framing error. Check the speed, the parity and the cable.</source>
        <translation>パリティエラーまたはフレーミングエラーのある文字を受信しました。通信速度、パリティ、ケーブルを確認してください。</translation>
    </message>
    <message>
        <source>The display refused this write, or the one before it. Turn ACK on to tell them apart.</source>
        <translation>表示器は、この書込かその前の書込を拒否しました。区別するにはACKをオンにしてください。</translation>
    </message>
    <message>
        <source>A reply came that was not asked for. Check that no other host uses this display.</source>
        <translation>要求していない応答を受信しました。他のホストがこの表示器を使っていないか確認してください。</translation>
    </message>
    <message>
        <source>These were written but not read back, as reading clears them: %1</source>
        <translation>次の項目は書き込みましたが、読むとクリアされるため読み返していません: %1</translation>
    </message>
    <message>
        <source>Another write to this display failed while this one waited, so it was not sent.</source>
        <translation>待っている間にこの表示器への別の書込が失敗したため、この書込は送信しませんでした。</translation>
    </message>
    <message>
        <source>The line was not free within %1 ms, and a write is never sent late. Try again.</source>
        <translation>%1 ms 以内に回線が空きませんでした。書込を遅れて送信することはありません。やり直してください。</translation>
    </message>
    <message>
        <source>What turns an RS-485 transmitter on; usually the adapter itself</source>
        <translation>RS-485の送信をオンにする方法。通常は変換器が自動で行います</translation>
    </message>
    <message>
        <source>For UDP: the port to send from; usually any</source>
        <translation>UDPの送信元ポート。通常は任意</translation>
    </message>
    <message>
        <source>The most words in one request, for an older display</source>
        <translation>1回の要求の最大ワード数（旧型の表示器用）</translation>
    </message>
    <message>
        <source>The link was lost, so another device may be there now. Check it, then turn on &quot;Allow writes&quot; again.</source>
        <translation>リンクが切れたため、別の機器につながっている可能性があります。確認してから、もう一度「書込許可」をオンにしてください。</translation>
    </message>
    <message>
        <source>This link was opened before fork(), and works only in the parent. Open links after forking.</source>
        <translation>このリンクは fork() の前に開かれたため、親プロセスでしか使えません。リンクは fork の後に開いてください。</translation>
    </message>
    <message>
        <source>The end of the recording is missing, as another program kept its file locked.</source>
        <translation>他のプログラムがファイルをロックし続けたため、記録の末尾が欠けています。</translation>
    </message>
    <message>
        <source>It still reads as on. The ladder may write it too.</source>
        <translation>読み返してもオンのままです。ラダーも書き込んでいる可能性があります。</translation>
    </message>
    <message>
        <source>writing…</source>
        <translation>書込中…</translation>
    </message>
    <message>
        <source>The values could not all be read back, so they are not verified. %1</source>
        <translation>すべての値を読み返せなかったため、照合できていません。%1</translation>
    </message>
    <message>
        <source>These do not read back as wanted: %1. The device may have restarted, or something else writes them. Compare again.</source>
        <translation>次の項目は、読み返した値が目的の値と異なります: %1。機器が再起動したか、他から書き込まれている可能性があります。再比較してください。</translation>
    </message>
    <message>
        <source>The link was interrupted, so this comparison no longer holds. Compare again.</source>
        <translation>通信が途切れたため、この比較結果は無効になりました。再比較してください。</translation>
    </message>
    <message>
        <source>%1 No bit was written.</source>
        <translation>%1 ビットは書き込んでいません。</translation>
    </message>
    <message>
        <source>Also write a GP3000&apos;s reserved area, which its manual forbids</source>
        <translation>GP3000の予約エリアにも書き込みます（マニュアルでは書込禁止です）</translation>
    </message>
    <message>
        <source>%1 may still be on, and the panel no longer tries to turn it off. Check the machine.</source>
        <translation>%1 はオンのままの可能性があり、パネルはもうオフにしようとしません。機械を確認してください。</translation>
    </message>
    <message>
        <source>%1 These failed before: %2.</source>
        <translation>%1 これより前に失敗した操作: %2。</translation>
    </message>
    <message>
        <source>The display fell silent again and again. Check its power and the cable.</source>
        <translation>表示器の応答が何度も途切れました。電源とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>%1 Addresses written: %2.</source>
        <translation>%1 書き込んだアドレス: %2。</translation>
    </message>
    <message>
        <source>%1 Addresses sent, without confirmation: %2.</source>
        <translation>%1 送信済みで未確認のアドレス: %2。</translation>
    </message>
    <message>
        <source>%1 Addresses in doubt: %2.</source>
        <translation>%1 結果が不明なアドレス: %2。</translation>
    </message>
    <message>
        <source>The line is slow, and the touch before is still on its way. Nothing was written.</source>
        <translation>回線が遅く、前のタッチをまだ送信中です。何も書き込まれていません。</translation>
    </message>
    <message>
        <source>The display fell silent half-way, so all of it was read again. If it restarted, the backup has its memory from after that.</source>
        <translation>途中で表示器の応答が途切れたため、すべて読み直しました。表示器が再起動していた場合、バックアップは再起動後のメモリの内容です。</translation>
    </message>
    <message>
        <source>%1 They are gone if the display restarted while it was silent.</source>
        <translation>%1 応答がない間に表示器が再起動していた場合、これらの値は失われています。</translation>
    </message>
    <message>
        <source>Every whole word was written, and then a bit failed. %1 Compare again.</source>
        <translation>ワードはすべて書き込みましたが、その後ビットの書込に失敗しました。%1 再比較してください。</translation>
    </message>
    <message>
        <source>The order of the coils matters for %1. %2 %3 For the other order, use --coil-order %4, or the button under the window&apos;s Problems list.</source>
        <translation>コイルの実行順序が %1 に影響します。%2%3もう一方の順序にするには、--coil-order %4 か、ウィンドウの「問題」一覧の下のボタンを使ってください。</translation>
    </message>
    <message>
        <source>They run in the file&apos;s order, as in OpenPLC Editor since 2024.</source>
        <translation>2024 年以降の OpenPLC Editor と同じく、ファイル内の順に実行します。</translation>
    </message>
    <message>
        <source>They run by position, from the top, as in OpenPLC Editor before 2024.</source>
        <translation>2024 年より前の OpenPLC Editor と同じく、位置の順に上から実行します。</translation>
    </message>
    <message>
        <source>You chose this order.</source>
        <translation>この順序は指定されたものです。</translation>
    </message>
    <message>
        <source>The file&apos;s date is %1.</source>
        <translation>ファイルの日付は %1 です。</translation>
    </message>
    <message>
        <source>The file has no usable date.</source>
        <translation>ファイルに使える日付がありません。</translation>
    </message>
    <message>
        <source>This is a part of an earlier network. In the source, another network runs between the parts.</source>
        <translation>これは前のネットワークの一部です。元のファイルでは、間に別のネットワークが実行されます。</translation>
    </message>
    <message>
        <source>How the coils of a PLCopen file take turns; usually the file&apos;s date decides</source>
        <translation>PLCopen ファイルのコイルの実行順序。通常はファイルの日付で決まります</translation>
    </message>
    <message>
        <source>%1 is not declared. Declare it in the source and import again, or put a tag in place of the placeholder.</source>
        <translation>%1 は宣言されていません。元のファイルで宣言して再インポートするか、プレースホルダーをタグに置き換えてください。</translation>
    </message>
    <message>
        <source>This is a ladder of OpenPLC Editor 4, not an LDmicro file. Export the project from that editor as PLCopen XML, and open the XML file.</source>
        <translation>これは LDmicro のファイルではなく、OpenPLC Editor 4 のラダーです。そのエディターでプロジェクトを PLCopen XML にエクスポートし、その XML ファイルを開いてください。</translation>
    </message>
    <message>
        <source>The executionOrderId &quot;%1&quot; is not a whole number, so it was left out.</source>
        <translation>executionOrderId「%1」は整数ではないため、除外しました。</translation>
    </message>
    <message>
        <source>The executionOrderId of contacts and input variables is not used. Each is read when what it feeds runs.</source>
        <translation>接点と入力変数の executionOrderId は使いません。それぞれ接続先の実行時に読み取ります。</translation>
    </message>
    <message>
        <source>%1 is both negated and on an edge, so it gives a pulse on the opposite edge. OpenPLC would ignore the edge.</source>
        <translation>%1 は反転とエッジの両方が指定されているため、逆のエッジでパルスを出します。OpenPLC はエッジを無視します。</translation>
    </message>
    <message>
        <source>%1 has the attributes %2. Their meaning is not clear, so it is a placeholder.</source>
        <translation>%1 には属性 %2 があります。意味が明確でないため、プレースホルダーになります。</translation>
    </message>
    <message>
        <source>%1 has the attributes %2. They are used here, but OpenPLC ignores them on a variable.</source>
        <translation>%1 には属性 %2 があります。ここでは有効ですが、OpenPLC は変数に付いたこの属性を無視します。</translation>
    </message>
    <message>
        <source>The access path %1 was left out.</source>
        <translation>アクセスパス %1 は除外しました。</translation>
    </message>
    <message>
        <source>The source has %1 resources, each for a processor of its own. Here all their programs run in one scan.</source>
        <translation>元のファイルには、それぞれ別のプロセッサー用のリソースが %1 個あります。ここではすべてのプログラムを 1 つのスキャンで実行します。</translation>
    </message>
    <message>
        <source>The priority of the task %1 is not used. Programs run in the file&apos;s order.</source>
        <translation>タスク %1 の優先度は使いません。プログラムはファイル内の順に実行します。</translation>
    </message>
    <message>
        <source>%1 is declared more than once. The first declaration is used for all.</source>
        <translation>%1 は複数回宣言されています。すべてに最初の宣言を使います。</translation>
    </message>
    <message>
        <source>%1 is a constant, but the program writes it. Here the write takes effect.</source>
        <translation>%1 は定数ですが、プログラムが書き込んでいます。ここでは書き込みが有効になります。</translation>
    </message>
    <message>
        <source>Here the parallel paths into the coil %1 go on as an OR, as drawn. After a coil, OpenPLC takes them as an AND.</source>
        <translation>ここでは、コイル %1 に入る並列経路は図のとおり OR として先へ続きます。OpenPLC はコイルの後ではこれを AND として扱います。</translation>
    </message>
    <message>
        <source>The input %1 of %2 is not connected, so it was left out, as OpenPLC does.</source>
        <translation>%2 の入力 %1 は接続されていないため、OpenPLC と同様に除外しました。</translation>
    </message>
    <message>
        <source>%1 calculates with whole ticks, and is right only for times up to %2.</source>
        <translation>%1 はスキャン周期単位で計算するため、正しいのは %2 までの時間です。</translation>
    </message>
    <message>
        <source>%1 divides by zero, so its result is zero.</source>
        <translation>%1 はゼロで除算するため、結果はゼロです。</translation>
    </message>
    <message>
        <source>%1 is of the type %2, which Rungbench does not have, so each use of it is a placeholder.</source>
        <translation>%1 の型 %2 は Rungbench にないため、その使用箇所はすべてプレースホルダーになります。</translation>
    </message>
    <message>
        <source>The timer %1 is used as a number. Its count here can differ from LDmicro&apos;s before it starts and after it ends.</source>
        <translation>タイマー %1 が数値として使われています。開始前と終了後のカウントは LDmicro と異なることがあります。</translation>
    </message>
    <message>
        <source>The time of %1 is %2 here, so that it ends in the same scan as in LDmicro.</source>
        <translation>LDmicro と同じスキャンで終わるように、ここでは %1 の時間を %2 にしています。</translation>
    </message>
    <message>
        <source>%1 needs power in its last scan here. In LDmicro it ends without.</source>
        <translation>ここでは %1 は最後のスキャンでも通電が必要です。LDmicro では通電なしで終わります。</translation>
    </message>
    <message>
        <source>%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would stop at its limit, and a CTD would be off there.</source>
        <translation>ファイルの形式が 0.1 のため、%1 は LDmicro 2 と同じ動作をします。LDmicro 5 では設定値で止まり、CTD はそこでオフになります。</translation>
    </message>
    <message>
        <source>%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would end one scan later.</source>
        <translation>ファイルの形式が 0.1 のため、%1 は LDmicro 2 と同じ動作をします。LDmicro 5 では 1 スキャン遅く終わります。</translation>
    </message>
    <message>
        <source>If a pulse of %1 runs out while EN is off, an edge as EN returns starts a new one. OpenPLC would miss that edge.</source>
        <translation>EN がオフの間に %1 のパルスが終わった場合、EN の復帰と同時のエッジで新しいパルスが始まります。OpenPLC はそのエッジを見逃します。</translation>
    </message>
    <message>
        <source>%1 has both a coil and a SET or RST. The coil writes it in every scan, so it cannot stay latched. Use one kind or the other.</source>
        <translation>%1 にはコイルと SET または RST の両方があります。コイルが毎スキャン書き込むため、保持できません。どちらか一方を使ってください。</translation>
    </message>
    <message>
        <source>%1 is written both by a coil and as a whole word, and the last one wins. Use another bit or word.</source>
        <translation>%1 はコイルとワード全体の両方で書き込まれており、後の書き込みが有効になります。別のビットかワードを使ってください。</translation>
    </message>
    <message>
        <source>%1 and %2 are both %3, so what changes one changes the other. Give each its own operand, or delete one.</source>
        <translation>%1 と %2 はどちらも %3 なので、一方を変えると他方も変わります。別々のオペランドにするか、一方を削除してください。</translation>
    </message>
    <message>
        <source>This output is wired straight to the left rail, so no contact controls it. Put a contact before it, or ALWAYS_ON if that is what you mean.</source>
        <translation>この出力は左母線に直結されていて、どの接点でも制御されません。前に接点を入れてください。意図どおりなら ALWAYS_ON を入れてください。</translation>
    </message>
    <message>
        <source>The data at %1h may be the same RAM as the code at %2h, and would then destroy it. Clear the start of the external RAM on the Target page, unless the board has a second RAM.</source>
        <translation>%1h のデータは %2h のコードと同じ RAM の可能性があり、その場合はコードを壊します。ボードに 2 つ目の RAM がなければ、ターゲットページで外部 RAM の開始アドレスを空にしてください。</translation>
    </message>
    <message>
        <source>These pins are on port P0, which has no pull-ups: %1. Fit a resistor of about 10 kΩ from each to the supply, or use another port.</source>
        <translation>次のピンはプルアップのないポート P0 にあります: %1。各ピンと電源の間に約 10 kΩ の抵抗を付けるか、別のポートを使ってください。</translation>
    </message>
    <message>
        <source>A scan may take %1 ms, which is too long for the input filter to keep time. Set a tick.</source>
        <translation>1 スキャンに %1 ms かかることがあり、入力フィルターが時間を正しく計れません。スキャン周期を設定してください。</translation>
    </message>
    <message>
        <source>This element counts each bounce of a switch, as scans are very quick and there is no input filter. Set the input filter on the Target page; %1 ms suits most switches.</source>
        <translation>スキャンが非常に速く、入力フィルターもないため、この要素はスイッチのチャタリングを毎回数えます。ターゲットページで入力フィルターを設定してください。多くのスイッチには %1 ms が適します。</translation>
    </message>
    <message>
        <source>This firmware reaches %1h. From E000h a CP-32 has its ports, so loading it would switch outputs. Make the program smaller, and compile it again.</source>
        <translation>このファームウェアは %1h まであります。CP-32 では E000h 以降がポートなので、ロードすると出力が動きます。プログラムを小さくして、コンパイルし直してください。</translation>
    </message>
    <message>
        <source>With this board&apos;s older firmware, the ladder&apos;s interlocks would not see a forced output. Transfer the program again first.</source>
        <translation>このボードの古いファームウェアでは、強制した出力がラダーのインターロックに反映されません。先にプログラムを転送し直してください。</translation>
    </message>
    <message>
        <source>%1 has a meaning only within an instruction list. Start a rung with LD, and type on from there.</source>
        <translation>%1 は命令リストの中でだけ使えます。LD でラングを始めて、続けて入力してください。</translation>
    </message>
    <message>
        <source>The project changed during the transfer, so the transfer was stopped and nothing was started. Transfer again.</source>
        <translation>転送中にプロジェクトが変更されたため、転送を中止しました。何も起動していません。もう一度転送してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could not be imported, and is only a placeholder. Replace or delete it.</source>
        <translation>「%1」はインポートできなかったため、プレースホルダーになっています。置き換えるか削除してください。</translation>
    </message>
    <message>
        <source>These outputs are active high: %1. The chip holds its ports high during a reset, so they are on at power-up until the firmware starts. Rewire their drivers to be active low, and only then change the pin table.</source>
        <translation>次の出力はアクティブ High です: %1。リセット中はポートが High になるため、電源投入からファームウェアの起動まで ON になります。ドライバーをアクティブ Low に配線し直し、その後でピン表を変更してください。</translation>
    </message>
    <message>
        <source>These inputs are active high: %1. The chip pulls its pins up, so a broken wire reads as on. Fit pull-down resistors; or rewire them to be active low, and only then change the pin table.</source>
        <translation>次の入力はアクティブ High です: %1。チップがピンをプルアップするため、断線すると ON と読まれます。プルダウン抵抗を付けるか、アクティブ Low に配線し直してからピン表を変更してください。</translation>
    </message>
    <message>
        <source>The code memory has no room for the watchdog, so it is left off. Make the program smaller, or use a larger chip.</source>
        <translation>コードメモリーにウォッチドッグの余地がないため、ウォッチドッグは無効です。プログラムを小さくするか、容量の大きいチップを使ってください。</translation>
    </message>
    <message>
        <source>CP-32 board</source>
        <translation>CP-32 ボード</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示器</translation>
    </message>
    <message>
        <source>Normal mode has no checksum and no acknowledgement: a damaged digit passes unseen. Only reading back confirms a write.</source>
        <translation>ノーマルモードにはサムチェックも確認応答もなく、数字が化けても検出できません。書き込みは読み返しでのみ確認できます。</translation>
    </message>
    <message>
        <source>GP, Memory Link normal</source>
        <translation>GP、メモリリンク ノーマル</translation>
    </message>
    <message>
        <source>Force %1 to %2</source>
        <translation>%1 を %2 に強制</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>%1 の強制を解除</translation>
    </message>
    <message>
        <source>Transfer firmware</source>
        <translation>ファームウェアの転送</translation>
    </message>
    <message>
        <source>The log cannot be written (%1). Choose another file.</source>
        <translation>動作ログを書き込めません（%1）。別のファイルを選んでください。</translation>
    </message>
    <message>
        <source>This file is not a log, so it is left as it is. Choose another name.</source>
        <translation>このファイルは動作ログではないため、変更しません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>--log FILE writes what the program does to a file, for a report.</source>
        <translation>--log FILE は、不具合の報告用にプログラムの動作をファイルに書き出します。</translation>
    </message>
    <message>
        <source>Write what the program does to a file, for a report</source>
        <translation>不具合の報告用に、プログラムの動作をファイルに書き出す</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>標準</translation>
    </message>
    <message>
        <source>Choose a colour…</source>
        <translation>色の選択…</translation>
    </message>
    <message>
        <source>Choose a colour</source>
        <translation>色の選択</translation>
    </message>
    <message>
        <source>Nothing was transferred. Transfer again.</source>
        <translation>何も転送していません。もう一度転送してください。</translation>
    </message>
    <message>
        <source>%1, station %2</source>
        <translation>%1、局番 %2</translation>
    </message>
    <message>
        <source>This backup was taken on %1 from %2.</source>
        <translation>このバックアップは %1 に %2 から取得したものです。</translation>
    </message>
    <message>
        <source>That is another port, protocol or station than this one. Check that it is the right display.</source>
        <translation>今のリンクとはポート、プロトコル、または局番が違います。正しい表示器か確認してください。</translation>
    </message>
    <message>
        <source>%1 is out of range. As on an FX, the numbers are octal: %2 to %3, then %4, up to %5.</source>
        <translation>%1 は範囲外です。FX と同じく番号は 8 進数で、%2～%3 の次が %4、最後は %5 です。</translation>
    </message>
    <message>
        <source>%1 of the FX has no equivalent here. Use another operand.</source>
        <translation>FX の %1 に相当するものはありません。別のオペランドを使ってください。</translation>
    </message>
    <message>
        <source>Wrong number of operands for %1: %2 given, %3 needed.</source>
        <translation>%1 のオペランドの数が違います。指定は %2 個、必要なのは %3 個です。</translation>
    </message>
    <message>
        <source>%1 is a retentive or 1 ms timer on an FX, and has no equivalent here. Use T0 to T245, or RTO with a time.</source>
        <translation>%1 は FX では積算タイマーまたは 1 ms タイマーで、相当するものはありません。T0～T245 か、時間を指定した RTO を使ってください。</translation>
    </message>
    <message>
        <source>%1 is not a timer&apos;s preset. Use K0 to K32767.</source>
        <translation>%1 はタイマーの設定値になりません。K0～K32767 を使ってください。</translation>
    </message>
    <message>
        <source>Only a timer or a counter takes a preset, and %1 is neither.</source>
        <translation>設定値を持つのはタイマーとカウンターだけです。%1 はどちらでもありません。</translation>
    </message>
    <message>
        <source>%1 is a 32-bit or high-speed counter on an FX, and has no equivalent here. Use C0 to C199.</source>
        <translation>%1 は FX では 32 ビットカウンターまたは高速カウンターで、相当するものはありません。C0～C199 を使ってください。</translation>
    </message>
    <message>
        <source>%1 of the FX has no equivalent here. Write the rung without it.</source>
        <translation>FX の %1 に相当するものはありません。この命令を使わずにラングを書いてください。</translation>
    </message>
    <message>
        <source>The value of %1 counts ticks here, and not the FX&apos;s 100 ms or 10 ms. Compare it with a number of ticks, such as #200, or use a second timer.</source>
        <translation>%1 の現在値は FX の 100 ms や 10 ms 単位ではなく、スキャン周期の回数です。#200 のような回数と比較するか、別のタイマーを使ってください。</translation>
    </message>
    <message>
        <source>A section needs a name, as in: SECTION &quot;Conveyor&quot;</source>
        <translation>セクションには名前が必要です。例: SECTION &quot;Conveyor&quot;</translation>
    </message>
    <message>
        <source>An FX does not run what comes after END. Delete these lines, or the END.</source>
        <translation>FX は END より後を実行しません。これらの行か END を削除してください。</translation>
    </message>
    <message>
        <source>The ladder was changed during this simulation. Restart it and do what the test should show.</source>
        <translation>このシミュレーションの途中でラダーが変更されました。再スタートして、テストにする操作を行ってください。</translation>
    </message>
    <message>
        <source>Exchange table</source>
        <translation>交換テーブル</translation>
    </message>
    <message>
        <source>%1 No rung stands out: %2 rungs use about the same. Remove some, or choose a larger target.</source>
        <translation>%1 特に大きいラングはなく、%2 個のラングがほぼ同じ量を使っています。ラングを減らすか、大きいターゲットを選んでください。</translation>
    </message>
    <message>
        <source>%1 Bytes used by rung %2: %3.</source>
        <translation>%1 ラング %2 は %3 バイトを使っています。</translation>
    </message>
    <message>
        <source>Writes allowed</source>
        <translation>書込許可中</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>書込許可</translation>
    </message>
    <message>
        <source>%1 is a word. Use &quot;Force to a value&quot;.</source>
        <translation>%1 はワードです。「値を指定して強制」を使ってください。</translation>
    </message>
    <message>
        <source>Parallel contact (OR)</source>
        <translation>並列a接点 (OR)</translation>
    </message>
    <message>
        <source>Parallel closed contact</source>
        <translation>並列b接点</translation>
    </message>
    <message>
        <source>Vertical link</source>
        <translation>縦線</translation>
    </message>
    <message>
        <source>Goes round the element that you click. On a wire, it goes round everything on the left.</source>
        <translation>クリックした要素と並列になります。接続線の上では、その左側すべてと並列になります。</translation>
    </message>
    <message>
        <source>Joins a row to the one below.</source>
        <translation>行をその下の行とつなぎます。</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Cross reference</source>
        <translation>クロスリファレンス</translation>
    </message>
    <message>
        <source>Written in rungs</source>
        <translation>書き込むラング</translation>
    </message>
    <message>
        <source>Read in rungs</source>
        <translation>読み出すラング</translation>
    </message>
    <message>
        <source>%1, not used yet</source>
        <translation>%1（未使用）</translation>
    </message>
    <message>
        <source>Type the first and the last word.</source>
        <translation>先頭ワードと最終ワードを入力してください。</translation>
    </message>
    <message>
        <source>%1 is not one of the words that the pane shows.</source>
        <translation>%1 はこのペインに表示されるワードではありません。</translation>
    </message>
    <message>
        <source>The last word comes before the first.</source>
        <translation>最終ワードが先頭ワードより前です。</translation>
    </message>
    <message>
        <source>Addresses %1 were acknowledged, but are in doubt, as they could not be read back. %2</source>
        <translation>アドレス %1 は ACK を受けましたが、読み返せなかったため不確かです。%2</translation>
    </message>
    <message>
        <source>An FX stops %1 at its preset. Here it goes on counting, so its value may be higher.</source>
        <translation>FX では %1 は設定値で止まります。ここでは数え続けるため、値がより大きくなることがあります。</translation>
    </message>
    <message>
        <source>An FX would also put the high word or the remainder in %1. Here that word is not written. For a remainder, use MOD.</source>
        <translation>FX では上位ワードまたは余りが %1 にも入ります。ここではそのワードは書き込まれません。余りには MOD を使ってください。</translation>
    </message>
    <message>
        <source>A branch there would have to cross another wire. Put it somewhere else.</source>
        <translation>そこに分岐を作ると他の線と交差します。別の場所に置いてください。</translation>
    </message>
    <message>
        <source>Reading cannot show whether the display acknowledges writes. If it does, turn ACK on in the link settings.</source>
        <translation>表示器が書き込みに ACK を返すかどうかは、読み出しでは分かりません。返す場合は、リンク設定で ACK をオンにしてください。</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>An alarm is a bit and a message. For a limit, let a rung turn the bit on: LD &gt; D0 #200, OUT M0. Then put an alarm list on a screen, where a touch acknowledges it.</source>
        <translation>アラームはビットとメッセージの組です。上下限で出すには、LD &gt; D0 #200、OUT M0 のようなラングでビットを ON にします。画面にアラーム一覧を置くと、タッチで確認できます。</translation>
    </message>
    <message>
        <source>Undo and Redo could end Online. Release the forces first, or end Online yourself.</source>
        <translation>元に戻す／やり直しでオンラインが終了することがあります。先に強制を解除するか、オンラインを終了してください。</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック %1</translation>
    </message>
    <message>
        <source>%1, variable %2</source>
        <translation>%1、変数 %2</translation>
    </message>
    <message>
        <source>%1 does not fit the type %2. It keeps its low bits, and so is %3. Check any comparison or division with it.</source>
        <translation>%1 は %2 型に収まりません。下位ビットが残り、%3 になります。この値との比較や除算を確認してください。</translation>
    </message>
    <message>
        <source>Dividing by zero with &quot;/&quot; stores nothing and sets MATH_ERROR. OpenPLC would stop, or give an infinite REAL.</source>
        <translation>「/」でゼロ除算すると、何も格納せず MATH_ERROR をオンにします。OpenPLC では停止するか、REAL が無限大になります。</translation>
    </message>
    <message>
        <source>A formula with REALs is rounded at each step, so its last digit can differ from OpenPLC&apos;s.</source>
        <translation>REAL を含む式は演算ごとに丸められるため、最後の桁が OpenPLC と異なることがあります。</translation>
    </message>
    <message>
        <source>%1 is an LREAL in the source, but a REAL here. It keeps about 7 digits, and not 15.</source>
        <translation>%1 は元のファイルでは LREAL ですが、ここでは REAL です。有効桁数は 15 桁ではなく約 7 桁です。</translation>
    </message>
    <message>
        <source>%1 is a %2 in the source, but has 32 bits here. It is right only from %3 to %4.</source>
        <translation>%1 は元のファイルでは %2 ですが、ここでは 32 ビットです。正しいのは %3 から %4 までの範囲だけです。</translation>
    </message>
    <message>
        <source>%1 is a %2, and lies in a DINT. The rungs treat it as the source does, but above 2147483647 it is shown as a negative number.</source>
        <translation>%1 は %2 で、DINT に格納されます。ラングは元のファイルと同じように扱いますが、2147483647 を超えると負の数として表示されます。</translation>
    </message>
    <message>
        <source>%1 is written in %2, so it was not imported. Only LD, FBD and Structured Text are.</source>
        <translation>%1 は %2 で書かれているため、インポートしませんでした。インポートできるのは LD、FBD、ストラクチャードテキストだけです。</translation>
    </message>
    <message>
        <source>Nothing that was imported calls %1, so it was left out.</source>
        <translation>インポートした部分のどこからも %1 は呼び出されないため、省きました。</translation>
    </message>
    <message>
        <source>Retained variables, such as %1, are marked RETAIN. To compile for a target that cannot keep them, clear that mark.</source>
        <translation>%1 などの停電保持変数には RETAIN を付けました。保持できないターゲット用にコンパイルするには、RETAIN を外してください。</translation>
    </message>
    <message>
        <source>This Structured Text is nested more than %1 deep, which is the limit.</source>
        <translation>このストラクチャードテキストの入れ子が上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>This Structured Text has more than %1 words and signs, which is the limit.</source>
        <translation>このストラクチャードテキストの語と記号の数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The Structured Text of %1 ends too soon, so it was not imported.</source>
        <translation>%1 のストラクチャードテキストが途中で終わっているため、インポートしませんでした。</translation>
    </message>
    <message>
        <source>The Structured Text of %1 cannot be read at &quot;%2&quot;, so it was not imported.</source>
        <translation>%1 のストラクチャードテキストは「%2」の箇所を読めないため、インポートしませんでした。</translation>
    </message>
    <message>
        <source>Blocks call blocks more than %1 deep. Use fewer levels.</source>
        <translation>ブロックの呼び出しが %1 段を超えています。段数を減らしてください。</translation>
    </message>
    <message>
        <source>These blocks call each other in a circle: %1. Remove one of the calls.</source>
        <translation>次のブロックが循環して呼び出し合っています: %1。どれかの呼び出しを削除してください。</translation>
    </message>
    <message>
        <source>More than %1 functions and function blocks are called, which is the limit.</source>
        <translation>呼び出されるファンクションとファンクションブロックの数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>With this call, the instances have more than %1 elements in all. Use fewer calls or smaller blocks.</source>
        <translation>この呼び出しで、全インスタンスの要素の合計が %1 を超えます。呼び出しを減らすか、ブロックを小さくしてください。</translation>
    </message>
    <message>
        <source>While %1 is not called, its timers stand still. In OpenPLC their time runs on.</source>
        <translation>%1 が呼び出されていない間、そのタイマーは止まります。OpenPLC では時間が進み続けます。</translation>
    </message>
    <message>
        <source>%1 is a block that the import has added. Its last digits can differ from OpenPLC&apos;s.</source>
        <translation>%1 はインポートが追加したブロックです。末尾の桁が OpenPLC と異なることがあります。</translation>
    </message>
    <message>
        <source>%1 is of the type %2, which cannot be passed to or from a block, so each use of it there is a placeholder.</source>
        <translation>%1 は %2 型で、ブロックとの受け渡しができないため、ブロック内で使う箇所はすべてプレースホルダーになります。</translation>
    </message>
    <message>
        <source>A table starts at 0, so the source&apos;s %1[%2] is %1[0] here. The rungs allow for that.</source>
        <translation>テーブルは 0 から始まるため、元のファイルの %1[%2] はここでは %1[0] です。ラングはこの違いを考慮しています。</translation>
    </message>
    <message>
        <source>%1 is retained in the source. Here it starts afresh after a power cut.</source>
        <translation>%1 は元のファイルでは停電保持されます。ここでは停電後に初期状態に戻ります。</translation>
    </message>
    <message>
        <source>There are more than %1 variables, which is the limit.</source>
        <translation>変数の数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>%1 is an operand, and none is needed here.</source>
        <translation>%1 はオペランドですが、ここにオペランドは不要です。</translation>
    </message>
    <message>
        <source>The call names no block. Write it as: CALL Block Instance Pin=value</source>
        <translation>呼び出しにブロック名がありません。次のように書いてください: CALL Block Instance Pin=value</translation>
    </message>
    <message>
        <source>There is no block called %1. Check the spelling, or add the block.</source>
        <translation>%1 というブロックはありません。つづりを確認するか、ブロックを追加してください。</translation>
    </message>
    <message>
        <source>The memory for blocks has no room for %1. Use fewer or smaller variables.</source>
        <translation>ブロック用のメモリに %1 の空きがありません。変数を減らすか小さくしてください。</translation>
    </message>
    <message>
        <source>There is already a block called %1. Choose another name.</source>
        <translation>%1 というブロックはすでにあります。別の名前にしてください。</translation>
    </message>
    <message>
        <source>There are more than %1 blocks, which is the limit.</source>
        <translation>ブロックが上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>The instance %1 is already called by an earlier element. Give this call another name.</source>
        <translation>インスタンス %1 は前の要素ですでに呼び出されています。この呼び出しには別の名前を付けてください。</translation>
    </message>
    <message>
        <source>The formula is longer than %1 characters, or nested more than %2 deep. Split it.</source>
        <translation>式が %1 文字を超えているか、入れ子が %2 段を超えています。分割してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends too soon. A value or a closing bracket is missing.</source>
        <translation>「%1」は途中で終わっています。値か閉じかっこが足りません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read from &quot;%2&quot; on. Check the signs and the brackets.</source>
        <translation>「%1」は「%2」から先を読めません。記号とかっこを確認してください。</translation>
    </message>
    <message>
        <source>%1 is not a table. Give its tag a type such as INT[8].</source>
        <translation>%1 はテーブルではありません。タグに INT[8] のような型を付けてください。</translation>
    </message>
    <message>
        <source>The position in %1 is a REAL. Use a whole number.</source>
        <translation>%1 の位置が REAL です。整数を使ってください。</translation>
    </message>
    <message>
        <source>%1 has a position that can change. Here it must be a number, as in Steps[3].</source>
        <translation>%1 は位置が変わることがあります。ここでは Steps[3] のように数値で指定してください。</translation>
    </message>
    <message>
        <source>%1 is a table. Give a position in it, as in %1[0].</source>
        <translation>%1 はテーブルです。%1[0] のように位置を指定してください。</translation>
    </message>
    <message>
        <source>The formula is missing. Write it as: CALC D0 := (D1 + 5) * 2</source>
        <translation>式がありません。次のように書いてください: CALC D0 := (D1 + 5) * 2</translation>
    </message>
    <message>
        <source>A tag is written as: TAG Limit D0 : DINT RETAIN = 250 &quot;comment&quot;. All after the operand is optional.</source>
        <translation>タグは次のように書きます: TAG Limit D0 : DINT RETAIN = 250 &quot;コメント&quot;。オペランドより後ろは省略できます。</translation>
    </message>
    <message>
        <source>A block&apos;s variable is written as: %1 Delay : INT = 2 &quot;comment&quot;. The value and the comment are optional.</source>
        <translation>ブロックの変数は次のように書きます: %1 Delay : INT = 2 &quot;コメント&quot;。値とコメントは省略できます。</translation>
    </message>
    <message>
        <source>A block starts as: BLOCK Starter &quot;a line of help&quot;. The help is optional.</source>
        <translation>ブロックは次のように始めます: BLOCK Starter &quot;説明&quot;。説明は省略できます。</translation>
    </message>
    <message>
        <source>This line belongs in a block. Put a line such as BLOCK Starter above it.</source>
        <translation>この行はブロックの中に書きます。上に BLOCK Starter のような行を入れてください。</translation>
    </message>
    <message>
        <source>This line cannot stand in a block. End the block with END_BLOCK first.</source>
        <translation>この行はブロックの中には書けません。先に END_BLOCK でブロックを終えてください。</translation>
    </message>
    <message>
        <source>This block has no END_BLOCK. Add that line after its last rung.</source>
        <translation>このブロックに END_BLOCK がありません。最後のラングの後に追加してください。</translation>
    </message>
    <message>
        <source>Passes power while the comparison holds.</source>
        <translation>比較が成り立つ間、導通します。</translation>
    </message>
    <message>
        <source>Calculate</source>
        <translation>演算式</translation>
    </message>
    <message>
        <source>While powered, works out a formula. After an error on the way it stores nothing and sets MATH_ERROR.</source>
        <translation>通電中、式を計算します。途中でエラーになると何も格納せず、MATH_ERROR をオンにします。</translation>
    </message>
    <message>
        <source>Call a block</source>
        <translation>ブロック呼び出し</translation>
    </message>
    <message>
        <source>While powered, copies the inputs in, runs the block, and copies the outputs out.</source>
        <translation>通電中、入力を渡し、ブロックを実行し、出力を書き出します。</translation>
    </message>
    <message>
        <source>Send text</source>
        <translation>文字列送信</translation>
    </message>
    <message>
        <source>Sends the text once when power arrives. Gives power until it has gone.</source>
        <translation>通電した時に文字列を 1 回送ります。送り終わるまで導通します。</translation>
    </message>
    <message>
        <source>Send a byte</source>
        <translation>1 バイト送信</translation>
    </message>
    <message>
        <source>Sends the low byte in each powered scan. Gives power while any byte waits to go.</source>
        <translation>通電しているスキャンごとに下位バイトを送ります。送信待ちのバイトがある間、導通します。</translation>
    </message>
    <message>
        <source>Receive a byte</source>
        <translation>1 バイト受信</translation>
    </message>
    <message>
        <source>While powered, stores a byte that has come. Gives power in that scan.</source>
        <translation>通電中、届いたバイトを格納します。そのスキャンだけ導通します。</translation>
    </message>
    <message>
        <source>Function blocks</source>
        <translation>ファンクションブロック</translation>
    </message>
    <message>
        <source>Text on the UART</source>
        <translation>UART の文字列</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文字列</translation>
    </message>
    <message>
        <source>block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>instance</source>
        <translation>インスタンス</translation>
    </message>
    <message>
        <source>pin</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>{%1} cannot be sent so. Only a REAL has decimal places, and only a whole number can be a byte.</source>
        <translation>{%1} はその形では送れません。小数桁は REAL だけ、バイト指定は整数だけに使えます。</translation>
    </message>
    <message>
        <source>The text is missing. Write it as: SEND &quot;Level={Level}&quot;</source>
        <translation>文字列がありません。次のように書いてください: SEND &quot;Level={Level}&quot;</translation>
    </message>
    <message>
        <source>A brace has no partner. Put a value between { and }, or write {{ or }} for the brace itself.</source>
        <translation>波かっこの対応がとれていません。値は { と } で囲み、波かっこ自体は {{ または }} と書いてください。</translation>
    </message>
    <message>
        <source>The text can be %1 bytes long, and %2 is the limit. Split it.</source>
        <translation>文字列は最大 %1 バイトになり、上限は %2 です。分割してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2, which is a REAL. Use a number such as 12.5 or 1e-3.</source>
        <translation>「%1」は REAL 型の %2 の値にできません。12.5 や 1e-3 のような数値にしてください。</translation>
    </message>
    <message>
        <source>%1 is not a constant. Write it as #12, #-5, #0x1F, #2.5 or #1e3. A whole number has at most 32 bits.</source>
        <translation>%1 は定数ではありません。#12、#-5、#0x1F、#2.5、#1e3 のように書いてください。整数は 32 ビットまでです。</translation>
    </message>
    <message>
        <source>%1 does not fit an INT. Use #-32768 to #32767, or give a tag here the type UINT or DINT.</source>
        <translation>%1 は INT に収まりません。#-32768～#32767 にするか、ここで使うタグを UINT 型か DINT 型にしてください。</translation>
    </message>
    <message>
        <source>%1 takes whole numbers, and %2 is a REAL. Move it to a DINT first.</source>
        <translation>%1 は整数用ですが、%2 は REAL です。先に DINT に転送してください。</translation>
    </message>
    <message>
        <source>MOD takes whole numbers, and this formula works in REAL. Work the remainder out in a CALC of its own.</source>
        <translation>MOD は整数用ですが、この式は REAL で計算されます。余りは別の CALC で求めてください。</translation>
    </message>
    <message>
        <source>The call needs a name for its instance. Write it as: CALL Block Instance Pin=value</source>
        <translation>呼び出しにはインスタンス名が必要です。次のように書いてください: CALL Block Instance Pin=value</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin of %2. Write Pin=value, with one of: %3</source>
        <translation>「%1」は %2 のピンではありません。ピン=値 の形で、次のいずれかを書いてください: %3</translation>
    </message>
    <message>
        <source>The pin %1 is given twice. Remove one of them.</source>
        <translation>ピン %1 が 2 回指定されています。片方を削除してください。</translation>
    </message>
    <message>
        <source>Pin %1: %2</source>
        <translation>ピン %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be a table. A table holds INT, UINT, DINT or REAL, in 1 to %2 words.</source>
        <translation>%1 はテーブルにできません。テーブルは INT、UINT、DINT、REAL のいずれかで、1～%2 ワードです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type. Use BOOL, INT, UINT, DINT, REAL, TIMER, COUNTER, or a table such as INT[8].</source>
        <translation>「%1」は型ではありません。BOOL、INT、UINT、DINT、REAL、TIMER、COUNTER、または INT[8] のようなテーブルを使ってください。</translation>
    </message>
    <message>
        <source>%1 cannot have the type %2. Change one of them: UINT, DINT, REAL and tables lie in D words.</source>
        <translation>%1 を %2 型にはできません。どちらかを変更してください。UINT、DINT、REAL、テーブルは D ワードに置きます。</translation>
    </message>
    <message>
        <source>%1 takes %2 words, and from %3 on there are fewer. Use a lower address.</source>
        <translation>%1 は %2 ワード必要ですが、%3 以降にはそれだけありません。小さいアドレスを使ってください。</translation>
    </message>
    <message>
        <source>%1 has room for %2 values, and %3 are given. Remove some, or make the table longer.</source>
        <translation>%1 に入る値は %2 個ですが、%3 個指定されています。値を減らすか、テーブルを長くしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be retained. Only a relay, a word or a counter outlasts a power cut.</source>
        <translation>%1 は停電保持にできません。保持できるのはリレー、ワード、カウンタだけです。</translation>
    </message>
    <message>
        <source>An input or an output cannot be of the type %1. Make %2 a local variable.</source>
        <translation>入力と出力は %1 型にできません。%2 をローカル変数にしてください。</translation>
    </message>
    <message>
        <source>%1 is an instance of a block. Name one of its variables after a dot.</source>
        <translation>%1 はブロックのインスタンスです。ドットの後に変数名を書いてください。</translation>
    </message>
    <message>
        <source>A block cannot use %1. It sees only its own variables, so pass it in through a pin.</source>
        <translation>ブロックの中では %1 を使えません。使えるのは自身の変数だけなので、ピンから渡してください。</translation>
    </message>
    <message>
        <source>The call of %1 has a fault. Correct that first.</source>
        <translation>%1 の呼び出しに誤りがあります。先にそれを直してください。</translation>
    </message>
    <message>
        <source>The block %1 has no variable called %2.</source>
        <translation>ブロック %1 に %2 という変数はありません。</translation>
    </message>
    <message>
        <source>Only its block may write %1. From outside, write to an input.</source>
        <translation>%1 に書き込めるのはそのブロックだけです。外からは入力に書き込んでください。</translation>
    </message>
    <message>
        <source>Text was typed at the terminal, which a test cannot do. Restart the simulation and leave it out.</source>
        <translation>ターミナルで文字が入力されましたが、テストではそれを再現できません。シミュレーションをやり直し、入力しないでください。</translation>
    </message>
    <message>
        <source>No target has this yet: only the simulator runs it.</source>
        <translation>これに対応するターゲットはまだなく、シミュレーションでのみ動きます。</translation>
    </message>
    <message>
        <source>Use the simulator, or one of these targets: %1.</source>
        <translation>シミュレーションか、次のターゲットを使ってください: %1。</translation>
    </message>
    <message>
        <source>%1 does not fit one word. Put it in a tag, and exchange that.</source>
        <translation>%1 は 1 ワードに収まりません。タグに入れて、そのタグを交換してください。</translation>
    </message>
    <message>
        <source>The range runs past the end of %1. Set the number of words to %2.</source>
        <translation>範囲が %1 の終わりを越えています。ワード数を %2 にしてください。</translation>
    </message>
    <message>
        <source>The range has only half of %1, which is a %2 of two words. Take both words, or neither.</source>
        <translation>範囲に %1 (2 ワードの %2) の半分しか入っていません。両方のワードを含めるか、両方とも外してください。</translation>
    </message>
    <message>
        <source>%1 has more than one word. Use an INT or a UINT.</source>
        <translation>%1 は 2 ワード以上あります。INT か UINT を使ってください。</translation>
    </message>
    <message>
        <source>%1 is a %2, and this format shows only one word. Choose Decimal or Hex.</source>
        <translation>%1 は %2 ですが、この形式は 1 ワードしか表示しません。10進か 16進を選んでください。</translation>
    </message>
    <message>
        <source>CLRWDT was left out. A program here does not look after a watchdog.</source>
        <translation>CLRWDT は省きました。ここではプログラムはウォッチドッグを扱いません。</translation>
    </message>
    <message>
        <source>If %1 does not fit its width of %2, it is sent in full. LDmicro sends wrong characters then.</source>
        <translation>%1 が %2 桁に収まらないときは全桁を送ります。LDmicro はその場合、誤った文字を送ります。</translation>
    </message>
    <message>
        <source>Letters beyond ASCII are sent as UTF-8. LDmicro sends them in the file&apos;s code page.</source>
        <translation>ASCII 以外の文字は UTF-8 で送ります。LDmicro はファイルのコードページで送ります。</translation>
    </message>
    <message>
        <source>The whole text goes into a queue, and the element is on until that is empty. LDmicro sends one character a scan.</source>
        <translation>テキスト全体がキューに入り、要素はキューが空になるまでオンです。LDmicro は 1 スキャンに 1 文字ずつ送ります。</translation>
    </message>
    <message>
        <source>%1 is retained. On a new board it has its initial value; in LDmicro, whatever the EEPROM holds.</source>
        <translation>%1 は停電保持されます。新しいボードでは初期値になります。LDmicro では EEPROM の内容になります。</translation>
    </message>
    <message>
        <source>%1 is kept in the retained word %2. On a new board that is zero; in LDmicro, whatever the EEPROM holds.</source>
        <translation>%1 は停電保持ワード %2 に保存されます。新しいボードでは 0 です。LDmicro では EEPROM の内容になります。</translation>
    </message>
    <message>
        <source>%1 is taken as two BCD digits in one byte, as in older versions of LDmicro.</source>
        <translation>%1 は、古い LDmicro と同じく 1 バイトに BCD 2 桁として扱います。</translation>
    </message>
    <message>
        <source>%1 is taken as up to four BCD digits, one in each byte, as in LDmicro 5&apos;s simulator.</source>
        <translation>%1 は、LDmicro 5 のシミュレータと同じく 1 バイトに 1 桁、最大 4 桁の BCD として扱います。</translation>
    </message>
    <message>
        <source>The random numbers in %1 may come in another order than in LDmicro.</source>
        <translation>%1 の乱数の並びは LDmicro と異なることがあります。</translation>
    </message>
    <message>
        <source>An earlier table is also called %1. Here each keeps its own values; LDmicro may use the first&apos;s.</source>
        <translation>前のテーブルも %1 という名前です。ここではそれぞれ自分の値を使いますが、LDmicro は最初のテーブルの値を使うことがあります。</translation>
    </message>
    <message>
        <source>The piecewise-linear table for %1 was expanded into compares and sums.</source>
        <translation>%1 の折れ線テーブルは比較と演算に展開しました。</translation>
    </message>
    <message>
        <source>The timer %1 became a word that counts scans, as it does in LDmicro.</source>
        <translation>タイマー %1 は、LDmicro と同じくスキャンを数えるワードになりました。</translation>
    </message>
    <message>
        <source>%1 starts off here. In LDmicro, a TOF whose time is a variable may start on.</source>
        <translation>%1 はここではオフで始まります。LDmicro では、時間が変数の TOF はオンで始まることがあります。</translation>
    </message>
    <message>
        <source>The bytes of %1 go into a queue, and the element is on until that is empty. LDmicro has no queue, so its timing differs.</source>
        <translation>%1 のバイトはキューに入り、要素はキューが空になるまでオンです。LDmicro にはキューがないため、タイミングが異なります。</translation>
    </message>
    <message>
        <source>LDmicro stops the scan until all bytes of %1 have come. Here they come over several scans.</source>
        <translation>LDmicro は %1 の全バイトが届くまでスキャンを止めます。ここでは複数のスキャンに分けて受信します。</translation>
    </message>
    <message>
        <source>UART_SEND_BUSY is on while the line is free, as LDmicro 5 reads it.</source>
        <translation>UART_SEND_BUSY は、LDmicro 5 の解釈と同じく回線が空いている間オンです。</translation>
    </message>
    <message>
        <source>LDmicro sets %1 when a sum overflows. Here it is a plain relay: use MATH_ERROR.</source>
        <translation>LDmicro は演算がオーバーフローすると %1 をセットします。ここでは普通のリレーです。MATH_ERROR を使ってください。</translation>
    </message>
    <message>
        <source>%1 is not a proper number. It is taken as %2, as LDmicro reads it.</source>
        <translation>%1 は正しい数値ではありません。LDmicro と同じく %2 として読みます。</translation>
    </message>
    <message>
        <source>%1 has %2 bits in LDmicro, but %3 here. It overflows at another value.</source>
        <translation>%1 は LDmicro では %2 ビットですが、ここでは %3 ビットです。オーバーフローする値が異なります。</translation>
    </message>
    <message>
        <source>%1 is a plain word here. It does not change which pins are inputs or outputs.</source>
        <translation>%1 はここでは普通のワードです。ピンの入出力の向きは変わりません。</translation>
    </message>
    <message>
        <source>The port %1 is the output channel %2. It reads as what was last written. X and Y names on its pins are separate bits here.</source>
        <translation>ポート %1 は出力チャネル %2 です。読むと最後に書いた値になります。同じピンの X と Y の名前は、ここでは別のビットです。</translation>
    </message>
    <message>
        <source>The port %1 is the input channel %2. X and Y names on its pins are separate bits here.</source>
        <translation>ポート %1 は入力チャネル %2 です。同じピンの X と Y の名前は、ここでは別のビットです。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is sampled once a scan. LDmicro&apos;s pin and reference voltage are not kept.</source>
        <translation>%1 は %2 を読みます。値はスキャンごとに 1 回取り込まれます。LDmicro のピンと基準電圧は引き継がれません。</translation>
    </message>
    <message>
        <source>The PWM output %1 is %2, where 1000 is always on. A duty beyond its range is clamped. LDmicro&apos;s pin and frequency are not kept.</source>
        <translation>PWM 出力 %1 は %2 で、1000 が常時オンです。範囲外のデューティは範囲内に制限されます。LDmicro のピンと周波数は引き継がれません。</translation>
    </message>
    <message>
        <source>A power cut has no operand and no value.</source>
        <translation>停電にはオペランドも値もありません。</translation>
    </message>
    <message>
        <source>Online cannot show %1 and the variables after it: the blocks have more memory than the monitor&apos;s word map has room for.</source>
        <translation>オンラインでは %1 とそれ以降の変数を表示できません。ブロックのメモリが、モニタのワードマップに収まる量を超えています。</translation>
    </message>
    <message>
        <source>This variable lies beyond the part of the blocks&apos; memory that a board can show. Use the simulator, or fewer instances.</source>
        <translation>この変数は、ブロック用メモリのうちボードが表示できる範囲の外にあります。シミュレーターを使うか、インスタンスを減らしてください。</translation>
    </message>
    <message>
        <source>The program does not use this variable, so the board does not have it.</source>
        <translation>プログラムがこの変数を使用していないため、ボード上には存在しません。</translation>
    </message>
    <message>
        <source>PLCopen cannot choose an item in a table of another block. Give that block an input for the position and an output for the item.</source>
        <translation>PLCopen では、別のブロックのテーブルから要素を選べません。そのブロックに、位置用の入力と要素用の出力を追加してください。</translation>
    </message>
    <message>
        <source>This table shares words with another tag, which PLCopen does not allow. Give each its own words.</source>
        <translation>このテーブルは別のタグとワードを共有していますが、PLCopen ではできません。それぞれに別のワードを割り当ててください。</translation>
    </message>
    <message>
        <source>%1 is used as a REAL and also as a word or a bit, which PLCopen cannot do. Give each use its own words.</source>
        <translation>%1 は REAL としても、ワードやビットとしても使われていますが、PLCopen ではできません。用途ごとに別のワードを割り当ててください。</translation>
    </message>
    <message>
        <source>%1 is a part of a variable that is not retained, so in the export it starts afresh after a power cut.</source>
        <translation>%1 は保持されない変数の一部なので、エクスポート先では停電後に初期状態に戻ります。</translation>
    </message>
    <message>
        <source>In the export this timer waits at most %1, even if its time is longer.</source>
        <translation>エクスポート先では、設定時間がもっと長くても、このタイマは最長 %1 しか待ちません。</translation>
    </message>
    <message>
        <source>Rungbench stores no REAL result beyond 3.4e38, and takes one below 1.2e-38 as zero. The export does not test for these, here or in the rungs that follow.</source>
        <translation>Rungbench は 3.4e38 を超える REAL の結果を格納せず、1.2e-38 未満はゼロとします。エクスポート先では、ここでも以降のラングでも、この判定を行いません。</translation>
    </message>
    <message>
        <source>Rungbench cannot import all of this export again. Keep the project.</source>
        <translation>Rungbench は、このエクスポートの一部を再インポートできません。プロジェクトを保管してください。</translation>
    </message>
    <message>
        <source>With %1, the arrays would take more than %2 words. So each use of it is a placeholder.</source>
        <translation>%1 を含めると配列の合計が %2 ワードを超えます。そのため、その使用箇所はすべてプレースホルダーになります。</translation>
    </message>
    <message>
        <source>The array %1 is not used, so it was left out.</source>
        <translation>配列 %1 は使われていないため、省きました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say whether the tag is retained. Use 1 or 0.</source>
        <translation>「%1」ではタグが停電保持かどうか分かりません。1 か 0 にしてください。</translation>
    </message>
    <message>
        <source>The variable %1 is not used. Use it or delete it.</source>
        <translation>変数 %1 は使われていません。使うか削除してください。</translation>
    </message>
    <message>
        <source>%1 is not a function, or has the wrong number of values. Use ABS(x), MIN(a, b), MAX(a, b) or LIMIT(low, x, high).</source>
        <translation>%1 は関数ではないか、値の個数が違います。ABS(x)、MIN(a, b)、MAX(a, b)、LIMIT(下限, x, 上限) を使ってください。</translation>
    </message>
    <message>
        <source>The instance %1 is not called any more.</source>
        <translation>インスタンス %1 はもう呼び出されていません。</translation>
    </message>
    <message>
        <source>The variables of blocks cannot be set while the ladder has errors. Correct those first.</source>
        <translation>ラダーにエラーがある間は、ブロックの変数を設定できません。先にエラーを直してください。</translation>
    </message>
    <message>
        <source>A pin takes a number, and no unit. The pin&apos;s comment says what it counts in.</source>
        <translation>ピンには単位なしの数値を指定します。単位はピンのコメントにあります。</translation>
    </message>
    <message>
        <source>A pin cannot be inverted. Drive a relay with a closed contact, and give that to the pin.</source>
        <translation>ピンは反転できません。b 接点でリレーを駆動し、そのリレーをピンに指定してください。</translation>
    </message>
    <message>
        <source>A pin takes one operand, and no formula. Work it out with CALC first.</source>
        <translation>ピンに指定できるのはオペランド 1 つで、式は使えません。先に CALC で計算してください。</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>ローカル</translation>
    </message>
    <message>
        <source>%1 is also used outside these rungs, and cannot pass through a pin. Select those rungs too.</source>
        <translation>%1 はこれらのラングの外でも使われており、ピンでは渡せません。そのラングも選択してください。</translation>
    </message>
    <message>
        <source>Rung %1 has an error. Correct it first.</source>
        <translation>ラング %1 にエラーがあります。先に直してください。</translation>
    </message>
    <message>
        <source>These rungs lie between an MC and its MCR. Select all from the MC to the MCR.</source>
        <translation>これらのラングは MC と MCR の間にあります。MC から MCR までをすべて選択してください。</translation>
    </message>
    <message>
        <source>%1 and %2 share memory, and these rungs write it. Use only one of the two in them.</source>
        <translation>%1 と %2 は同じメモリを使い、これらのラングがそれに書き込みます。どちらか一方だけを使ってください。</translation>
    </message>
    <message>
        <source>These rungs write %1 and read it back, which a pin cannot do in the same way. Use a word between.</source>
        <translation>これらのラングは %1 に書き込んで読み返しますが、ピンでは同じ動作になりません。間にワードを使ってください。</translation>
    </message>
    <message>
        <source>These rungs cannot become a block. %1</source>
        <translation>これらのラングはブロックにできません。%1</translation>
    </message>
    <message>
        <source>There is no free memory for the type %1. Remove some tags.</source>
        <translation>%1 型に使える空きメモリがありません。タグを減らしてください。</translation>
    </message>
    <message>
        <source>The type %1 has no room at %2, and something else uses that address. There is room at %3: change the operand first.</source>
        <translation>%2 には %1 型の空きがなく、そのアドレスは他でも使われています。%3 に空きがあります。先にオペランドを変更してください。</translation>
    </message>
    <message>
        <source>The target %1 has no analogue inputs, so it cannot read %2. %3</source>
        <translation>ターゲット %1 にはアナログ入力がないため、%2 を読めません。%3</translation>
    </message>
    <message>
        <source>The target %1 has no PWM outputs, so it cannot drive %2. %3</source>
        <translation>ターゲット %1 には PWM 出力がないため、%2 を駆動できません。%3</translation>
    </message>
    <message>
        <source>The target %1 has no retained values, so %2 cannot be RETAIN. %3</source>
        <translation>ターゲット %1 には停電保持がないため、%2 を RETAIN にできません。%3</translation>
    </message>
    <message>
        <source>The target %1 has no text on the UART, so it cannot run %2. %3</source>
        <translation>ターゲット %1 は UART で文字列を扱えないため、%2 を実行できません。%3</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>新しいブロック</translation>
    </message>
    <message>
        <source>There is already one called %1. Choose another name.</source>
        <translation>%1 という名前はすでにあります。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>%1 cannot be typed here. Blocks and their variables are on the Blocks page, and tags on the Tags page.</source>
        <translation>%1 はここには入力できません。ブロックとその変数は [ブロック] ページ、タグは [タグ] ページにあります。</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>何も貼り付けられませんでした。%1</translation>
    </message>
    <message>
        <source>This project has another block called %1, so this one is called %2.</source>
        <translation>このプロジェクトには %1 という別のブロックがあるため、このブロックは %2 になりました。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>Retained</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>At a power cut</source>
        <translation>停電時</translation>
    </message>
    <message>
        <source>On a board only inputs and outputs with a terminal can be forced, such as 3200 or 0000.</source>
        <translation>ボードで強制できるのは、3200 や 0000 のように端子のある入力と出力だけです。</translation>
    </message>
    <message>
        <source>This block has no variable called %1. Check the spelling, or add the variable. A tag must come in through a pin.</source>
        <translation>このブロックに %1 という変数はありません。つづりを確認するか、変数を追加してください。タグはピンから渡してください。</translation>
    </message>
</context>
<context>
    <name>rb::TextsTable</name>
    <message>
        <source>Only incomplete</source>
        <translation>未翻訳のみ</translation>
    </message>
    <message>
        <source>Show only the texts that lack a language</source>
        <translation>未入力の言語があるテキストだけを表示します</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Change text</source>
        <translation>テキストの変更</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>（未翻訳）</translation>
    </message>
    <message>
        <source>Missing: %1</source>
        <translation>未翻訳: %1</translation>
    </message>
</context>
<context>
    <name>rb::TimingChart</name>
    <message>
        <source>Add a tag or an operand</source>
        <translation>タグまたはオペランドを追加</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Show fewer scans</source>
        <translation>表示するスキャン数を減らします</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Show more scans</source>
        <translation>表示するスキャン数を増やします</translation>
    </message>
    <message>
        <source>The timing chart draws a simulation. For a board&apos;s values over time, use the Trend pane.</source>
        <translation>タイミングチャートはシミュレーション用です。ボードの値の推移はトレンドで見てください。</translation>
    </message>
    <message>
        <source>Type a tag or an operand above to see it scan by scan.</source>
        <translation>上の欄にタグかオペランドを入力すると、スキャンごとの変化を表示します。</translation>
    </message>
</context>
<context>
    <name>rb::TrafficModel</name>
    <message>
        <source>sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>heard</source>
        <translation>傍受</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>バイト列</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>内容</translation>
    </message>
</context>
<context>
    <name>rb::TrafficView</name>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Faults only</source>
        <translation>異常のみ</translation>
    </message>
    <message>
        <source>Show only damaged frames and refusals</source>
        <translation>破損したフレームと拒否応答だけを表示します</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Stop adding frames to the list; the link goes on</source>
        <translation>一覧へのフレームの追加を止めます。通信は継続します</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>キャプチャ</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>一覧を空にします</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save this link&apos;s frames as a capture</source>
        <translation>このリンクのフレームをキャプチャとして保存します</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>キャプチャの保存</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Show a saved capture in place of the list</source>
        <translation>一覧の代わりに保存済みのキャプチャを表示します</translation>
    </message>
    <message>
        <source>Open capture</source>
        <translation>キャプチャを開く</translation>
    </message>
    <message>
        <source>read 200 3, write 100 1 2, or bytes such as &lt;ESC&gt;R00C80003&lt;CR&gt;</source>
        <translation>read 200 3、write 100 1 2、または &lt;ESC&gt;R00C80003&lt;CR&gt; などのバイト列</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Send this frame once. Its station, sum and ending are filled in</source>
        <translation>このフレームを1回送信します。局番、サム、終端は自動で付加されます</translation>
    </message>
    <message>
        <source>This is the capture %1. Turn Pause off to see live traffic again.</source>
        <translation>キャプチャ %1 を表示しています。現在の通信に戻るには「一時停止」をオフにしてください。</translation>
    </message>
    <message>
        <source>No frames yet. Connect the link, and press Test link or watch some values.</source>
        <translation>フレームはまだありません。接続して「通信テスト」を押すか、値を監視してください。</translation>
    </message>
</context>
<context>
    <name>rb::TransferDialog</name>
    <message>
        <source>Address or tag</source>
        <translation>アドレスまたはタグ</translation>
    </message>
    <message>
        <source>In the device</source>
        <translation>機器の値</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>To be written</source>
        <translation>書き込む値</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>再比較</translation>
    </message>
    <message>
        <source>Write these</source>
        <translation>書込実行</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>機器から読出中…</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>書き込みと読み返しを実行中…</translation>
    </message>
    <message>
        <source>The device already has these values.</source>
        <translation>機器の値はすでに一致しています。</translation>
    </message>
    <message>
        <source>Values that differ: %1 of %2. Nothing has been written yet.</source>
        <translation>%2 個中 %1 個の値が異なります。まだ何も書き込んでいません。</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>書き込んで読み返しました。</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>書込許可</translation>
    </message>
</context>
<context>
    <name>rb::TrendPlot</name>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
</context>
<context>
    <name>rb::TrendView</name>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Hold the picture; values are still collected</source>
        <translation>表示を一時停止します。値の収集は続けます</translation>
    </message>
    <message>
        <source>Trigger…</source>
        <translation>トリガー…</translation>
    </message>
    <message>
        <source>Pause when a value crosses a level, with what came before it in view</source>
        <translation>値がしきい値を横切ったら、直前の波形を表示したまま一時停止します</translation>
    </message>
    <message>
        <source>Save the time span that is shown</source>
        <translation>表示中の時間範囲を保存します</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>ペン</translation>
    </message>
    <message>
        <source>Change watch list</source>
        <translation>ウォッチリストの変更</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>トリガー</translation>
    </message>
    <message>
        <source>rises to</source>
        <translation>上昇して到達</translation>
    </message>
    <message>
        <source>falls to</source>
        <translation>下降して到達</translation>
    </message>
    <message>
        <source>When it</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き出しました: %1</translation>
    </message>
    <message>
        <source>Tick a line of the list to give it a pen.</source>
        <translation>リストの行にチェックを付けると、ペンが割り当てられます。</translation>
    </message>
    <message>
        <source>Click for cursor A, right-click for B.</source>
        <translation>クリックでカーソル A、右クリックでカーソル B を置きます。</translation>
    </message>
    <message>
        <source>Add lines to this list in the Watch pane. Then tick them here.</source>
        <translation>「ウォッチ」でこのリストに行を追加し、ここでチェックを付けてください。</translation>
    </message>
</context>
<context>
    <name>rb::VariablesTable</name>
    <message>
        <source>New variable…</source>
        <translation>新しい変数…</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上へ</translation>
    </message>
    <message>
        <source>Move the variable up, and so its pin</source>
        <translation>変数とそのピンを上に移動します</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下へ</translation>
    </message>
    <message>
        <source>Move the variable down, and so its pin</source>
        <translation>変数とそのピンを下に移動します</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Delete the selected variables</source>
        <translation>選択した変数を削除します</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename variable</source>
        <translation>変数名の変更</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>変数の追加</translation>
    </message>
    <message>
        <source>Change variable</source>
        <translation>変数の変更</translation>
    </message>
    <message>
        <source>Delete variables</source>
        <translation>変数の削除</translation>
    </message>
    <message>
        <source>Move variable</source>
        <translation>変数の移動</translation>
    </message>
</context>
<context>
    <name>rb::VirtualDisplayForm</name>
    <message>
        <source>Cable plugged in</source>
        <translation>ケーブル接続</translation>
    </message>
    <message>
        <source>As slow as the real line</source>
        <translation>実回線と同じ速度</translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation>遅延 (ms)</translation>
    </message>
    <message>
        <source>Noise (%)</source>
        <translation>ノイズ (%)</translation>
    </message>
    <message>
        <source>Busy writes</source>
        <translation>書込ビジー回数</translation>
    </message>
    <message>
        <source>Touch</source>
        <translation>タッチ</translation>
    </message>
    <message>
        <source>address, space, value</source>
        <translation>アドレス、空白、値</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
</context>
<context>
    <name>rb::WatchView</name>
    <message>
        <source>Change watch list</source>
        <translation>ウォッチリストの変更</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>ラダー</translation>
    </message>
    <message>
        <source>Reset the extremes</source>
        <translation>最小/最大のリセット</translation>
    </message>
    <message>
        <source>Forget the lowest and highest values</source>
        <translation>これまでの最小値と最大値を消去します</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>Type a tag, an address such as 100, or a range such as 100-119 in the first row. Then connect, or simulate.</source>
        <translation>最初の行にタグ、100 などのアドレス、または 100-119 などの範囲を入力してください。その後、接続するかシミュレーションします。</translation>
    </message>
</context>
<context>
    <name>rb::WiringPane</name>
    <message>
        <source>Wiring</source>
        <translation>結線</translation>
    </message>
    <message>
        <source>Sample frame</source>
        <translation>フレーム例</translation>
    </message>
</context>
<context>
    <name>rb::WorkArea</name>
    <message>
        <source>Side by side</source>
        <translation>並べて表示</translation>
    </message>
    <message>
        <source>Show this pane beside the others, or put it back</source>
        <translation>このペインを他のペインの横に表示するか、元に戻します</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close this pane. The View menu opens it again</source>
        <translation>このペインを閉じます。「表示」メニューで再び開けます</translation>
    </message>
    <message>
        <source>Move to the centre</source>
        <translation>中央へ移動</translation>
    </message>
    <message>
        <source>Move beside the centre</source>
        <translation>中央の横へ移動</translation>
    </message>
    <message>
        <source>Move to the left</source>
        <translation>左へ移動</translation>
    </message>
    <message>
        <source>Move to the right</source>
        <translation>右へ移動</translation>
    </message>
    <message>
        <source>Move to the lower right</source>
        <translation>右下へ移動</translation>
    </message>
    <message>
        <source>Move to the bottom</source>
        <translation>下へ移動</translation>
    </message>
    <message>
        <source>Move to a window of its own</source>
        <translation>別ウィンドウへ移動</translation>
    </message>
</context>
<context>
    <name>rb::Workspace</name>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
</context>
</TS>
