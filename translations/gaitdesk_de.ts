<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>gaitdesk::BackupsDialog</name>
    <message>
        <source>&amp;Back up now…</source>
        <translation>&amp;Jetzt sichern…</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>&amp;Wiederherstellen…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Datenbank sichern</translation>
    </message>
    <message>
        <source>Backing up the database…</source>
        <translation>Datenbank wird gesichert…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Sicherung wählen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>File</source>
        <comment>on a disk</comment>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Put the database back as it was on %1? For everyone who uses it, all later work leaves the database, and records that were purged since then come back. The present database is kept as a backup.</source>
        <translation>Die Datenbank auf den Stand vom %1 zurücksetzen? Für alle, die sie nutzen, verschwindet alle spätere Arbeit aus der Datenbank, und seither endgültig gelöschte Einträge kehren zurück. Die jetzige Datenbank bleibt als Sicherung erhalten.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Restore &amp;another file…</source>
        <translation>&amp;Andere Datei wiederherstellen…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation>Sicherung wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The backup has been restored.</source>
        <translation>Die Sicherung wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>The database “%1” is damaged, and nothing can be stored in it.</source>
        <translation>Die Datenbank „%1“ ist beschädigt, und es kann nichts darin gespeichert werden.</translation>
    </message>
    <message>
        <source>The database “%1” is missing or empty, but it has backups.</source>
        <translation>Die Datenbank „%1“ fehlt oder ist leer, aber es gibt Sicherungen davon.</translation>
    </message>
    <message>
        <source>The replaced database is kept as %1</source>
        <translation>Die ersetzte Datenbank bleibt erhalten als %1</translation>
    </message>
    <message>
        <source>gaitdesk backs up the database on each day that it is used. Those backups lie beside it, so they do not help if the disk is lost: back up to another disk from time to time.</source>
        <translation>gaitdesk sichert die Datenbank an jedem Tag, an dem sie benutzt wird. Diese Sicherungen liegen neben ihr und helfen daher nicht, wenn der Datenträger ausfällt: Sichern Sie ab und zu auf einen anderen Datenträger.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CaptureView</name>
    <message>
        <source>Drag to turn the figure. A double click shows it from the side again.</source>
        <translation>Ziehen dreht die Figur. Ein Doppelklick zeigt sie wieder von der Seite.</translation>
    </message>
    <message>
        <source>Drag to turn.</source>
        <translation>Ziehen dreht.</translation>
    </message>
    <message>
        <source>From above at %1 s.</source>
        <translation>Von oben bei %1 s.</translation>
    </message>
    <message>
        <source>From behind at %1 s.</source>
        <translation>Von hinten bei %1 s.</translation>
    </message>
    <message>
        <source>From the front at %1 s.</source>
        <translation>Von vorn bei %1 s.</translation>
    </message>
    <message>
        <source>From the left at %1 s.</source>
        <translation>Von links bei %1 s.</translation>
    </message>
    <message>
        <source>From the right at %1 s.</source>
        <translation>Von rechts bei %1 s.</translation>
    </message>
    <message>
        <source>Hidden: %1.</source>
        <translation>Verdeckt: %1.</translation>
    </message>
    <message>
        <source>No marker is seen at %1 s.</source>
        <translation>Bei %1 s ist kein Marker sichtbar.</translation>
    </message>
    <message>
        <source>Pass %1 of %2, walking up the page. Filled feet are on the mat.</source>
        <translation>Durchgang %1 von %2, Gehrichtung nach oben. Ausgefüllte Füße stehen auf dem Teppich.</translation>
    </message>
    <message>
        <source>Pass %1 of %2. The export has no foot places or step lengths.</source>
        <translation>Durchgang %1 von %2. Der Export enthält keine Fußpositionen oder Schrittlängen.</translation>
    </message>
    <message>
        <source>Stick figure or footfalls</source>
        <translation>Strichfigur oder Fußkontakte</translation>
    </message>
    <message>
        <source>This recording has no markers or footfalls to draw.</source>
        <translation>Diese Aufzeichnung enthält keine darstellbaren Marker oder Fußkontakte.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ColumnTable</name>
    <message>
        <source>Acceleration x</source>
        <translation>Beschleunigung x</translation>
    </message>
    <message>
        <source>Acceleration y</source>
        <translation>Beschleunigung y</translation>
    </message>
    <message>
        <source>Acceleration z</source>
        <translation>Beschleunigung z</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Klicken Sie auf eine Spalte, um anzugeben, was sie enthält.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Die ersten Zeilen der Datei</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CommentBox</name>
    <message>
        <source>Clinician's comment</source>
        <translation>Klinischer Kommentar</translation>
    </message>
    <message>
        <source>Someone else has changed this comment meanwhile. Theirs now stands above yours, so that nothing is lost. Please read it through.</source>
        <translation>Jemand anderes hat diesen Kommentar inzwischen geändert. Die andere Fassung steht nun über Ihrer, damit nichts verloren geht. Bitte lesen Sie den Kommentar durch.</translation>
    </message>
    <message>
        <source>This comment has not been stored.</source>
        <translation>Dieser Kommentar wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>This comment of yours was not stored:</source>
        <translation>Dieser Kommentar von Ihnen wurde nicht gespeichert:</translation>
    </message>
    <message>
        <source>Your comment has not been stored. It stays in its box, and gaitdesk tries again as you go on.</source>
        <translation>Ihr Kommentar wurde nicht gespeichert. Er bleibt in seinem Feld, und gaitdesk versucht es erneut, während Sie weiterarbeiten.</translation>
    </message>
    <message>
        <source>Your comment. It is saved as you type, and printed in the report.</source>
        <translation>Ihr Kommentar. Er wird beim Tippen gespeichert und im Bericht gedruckt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ComparisonPanel</name>
    <message>
        <source>Another detector: %1</source>
        <translation>Anderer Detektor: %1</translation>
    </message>
    <message>
        <source>Attach a reference</source>
        <translation>Referenz hinzufügen</translation>
    </message>
    <message>
        <source>Attach a reference to see how well this recording agrees with it.
The two need not share a clock.</source>
        <translation>Fügen Sie eine Referenz hinzu, um zu sehen, wie gut diese Aufzeichnung mit ihr übereinstimmt.
Die beiden brauchen keine gemeinsame Uhr.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Events match within:</source>
        <translation>Ereignisse zuordnen bis:</translation>
    </message>
    <message>
        <source>Heel sensors…</source>
        <translation>Fersensensoren…</translation>
    </message>
    <message>
        <source>Keep this comparison as it is now, and open it for export.</source>
        <translation>Diesen Vergleich im jetzigen Stand speichern und für den Export öffnen.</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Mehrdeutige Durchgänge auslassen</translation>
    </message>
    <message>
        <source>Motion capture, force plates, walkway, footswitches or events…</source>
        <translation>Motion Capture, Kraftmessplatten, Gangteppich, Fußschalter oder Ereignisse…</translation>
    </message>
    <message>
        <source>No reference</source>
        <translation>Keine Referenz</translation>
    </message>
    <message>
        <source>Open a session to compare it with a reference.</source>
        <translation>Öffnen Sie eine Sitzung, um sie mit einer Referenz zu vergleichen.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Reading the reference…</source>
        <translation>Referenz wird gelesen…</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove “%1” from this session? Its stored reports stay.</source>
        <translation>„%1“ aus dieser Sitzung entfernen? Die dazu gespeicherten Berichte bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Schrittzahl</translation>
    </message>
    <message>
        <source>Step count from video…</source>
        <translation>Schrittzahl aus Video…</translation>
    </message>
    <message>
        <source>Steps in the whole recording:</source>
        <translation>Schritte in der gesamten Aufzeichnung:</translation>
    </message>
    <message>
        <source>Store report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>The corrected events, against the detection</source>
        <translation>Korrigierte Ereignisse im Vergleich zur Erkennung</translation>
    </message>
    <message>
        <source>The left heel's sensor</source>
        <translation>Sensor der linken Ferse</translation>
    </message>
    <message>
        <source>The right heel's sensor</source>
        <translation>Sensor der rechten Ferse</translation>
    </message>
    <message>
        <source>This patient's stored reports</source>
        <translation>Gespeicherte Berichte dieses Patienten</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ConditionsForm</name>
    <message>
        <source>Cane</source>
        <translation>Gehstock</translation>
    </message>
    <message>
        <source>Crutches</source>
        <translation>Gehstützen</translation>
    </message>
    <message>
        <source>Footwear or orthosis:</source>
        <translation>Schuhe oder Orthese:</translation>
    </message>
    <message>
        <source>Medication:</source>
        <translation>Medikation:</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Other condition:</source>
        <translation>Weitere Bedingung:</translation>
    </message>
    <message>
        <source>Pace:</source>
        <translation>Tempo:</translation>
    </message>
    <message>
        <source>Rollator</source>
        <translation>Rollator</translation>
    </message>
    <message>
        <source>Second task:</source>
        <translation>Zweitaufgabe:</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Unterschiedlich</translation>
    </message>
    <message>
        <source>Walking aid:</source>
        <translation>Gehhilfe:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CurvesPage</name>
    <message>
        <source>%1 (trials: %2)</source>
        <translation>%1 (Versuche: %2)</translation>
    </message>
    <message>
        <source>%1: the cycle from %2 s to %3 s in %4</source>
        <translation>%1: der Zyklus von %2 s bis %3 s in %4</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its cycle.</source>
        <translation>Klicken Sie auf eine abweichende Kurve, um zu ihrem Zyklus zu springen.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation>Alle Zyklen</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Its steps then leave the measures too. Undo brings it back.</source>
        <translation>Seine Schritte zählen dann auch in den Messgrößen nicht. Rückgängig holt ihn zurück.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Namen in der Datei…</translation>
    </message>
    <message>
        <source>No comparison</source>
        <translation>Kein Vergleich</translation>
    </message>
    <message>
        <source>No gait cycle has curves. One needs two heel strikes of the same foot, and forces need a clean plate contact.</source>
        <translation>Kein Gangzyklus hat Kurven. Ein Zyklus braucht zwei Fersenaufsätze desselben Fußes, und Kräfte brauchen einen sauberen Plattenkontakt.</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Normkurven…</translation>
    </message>
    <message>
        <source>Show its events</source>
        <translation>Ereignisse zeigen</translation>
    </message>
    <message>
        <source>This trial</source>
        <translation>Dieser Versuch</translation>
    </message>
    <message>
        <source>This trial has no curves.</source>
        <translation>Dieser Versuch hat keine Kurven.</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Which trials</source>
        <translation>Welche Versuche</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DatabaseStatus</name>
    <message>
        <source>The automatic backup failed.</source>
        <translation>Die automatische Sicherung ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The database is read-only: nothing can be stored.</source>
        <translation>Die Datenbank ist schreibgeschützt: Es kann nichts gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DaysPage</name>
    <message>
        <source>Outcomes of the week</source>
        <translation>Ergebnisse der Woche</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Schritte je Stunde</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>Die Ergebnisse konnten nicht berechnet werden.</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Gehen je Tag</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Ergebnisse werden berechnet…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DeletedDialog</name>
    <message>
        <source>&amp;Bring back</source>
        <translation>&amp;Zurückholen</translation>
    </message>
    <message>
        <source>&amp;Purge for good…</source>
        <translation>&amp;Endgültig löschen…</translation>
    </message>
    <message>
        <source>Deleted on</source>
        <translation>Gelöscht am</translation>
    </message>
    <message>
        <source>Deleted records</source>
        <translation>Gelöschte Einträge</translation>
    </message>
    <message>
        <source>Deleted records stay in the database, and can be brought back, until they are purged.</source>
        <translation>Gelöschte Einträge bleiben in der Datenbank und lassen sich zurückholen, bis sie endgültig gelöscht werden.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Purge</source>
        <translation>Endgültig löschen</translation>
    </message>
    <message>
        <source>Purging…</source>
        <translation>Wird endgültig gelöscht…</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a patient, a session or a report</comment>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Sitzung</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>„%1“ wurde zurückgeholt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorActions</name>
    <message>
        <source>&amp;Count the excluded span again</source>
        <translation>Ausgeschlossenen Abschnitt &amp;wieder werten</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>&amp;End the walk at cursor</source>
        <translation>Gehsequenz am Cursor been&amp;den</translation>
    </message>
    <message>
        <source>&amp;Name the walk…</source>
        <translation>Gehsequenz be&amp;nennen…</translation>
    </message>
    <message>
        <source>&amp;Remove the walk, keeping its events</source>
        <translation>Gehsequenz entfernen, Ereignisse be&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Start the walk at cursor</source>
        <translation>Gehsequenz am Cursor &amp;beginnen</translation>
    </message>
    <message>
        <source>&amp;Swap side</source>
        <translation>&amp;Seite tauschen</translation>
    </message>
    <message>
        <source>&amp;Whole recording</source>
        <translation>Gesamte &amp;Aufzeichnung</translation>
    </message>
    <message>
        <source>Add &amp;heel strike at cursor</source>
        <translation>&amp;Fersenaufsatz am Cursor hinzufügen</translation>
    </message>
    <message>
        <source>Add &amp;toe-off at cursor</source>
        <translation>&amp;Zehenablösung am Cursor hinzufügen</translation>
    </message>
    <message>
        <source>Also select the next event</source>
        <translation>Auch nächstes Ereignis auswählen</translation>
    </message>
    <message>
        <source>Also select the previous event</source>
        <translation>Auch vorheriges Ereignis auswählen</translation>
    </message>
    <message>
        <source>E&amp;xclude the marked span…</source>
        <translation>&amp;Markierten Abschnitt ausschließen…</translation>
    </message>
    <message>
        <source>Make the marked span a &amp;walk</source>
        <translation>Markierten Abschnitt zur &amp;Gehsequenz machen</translation>
    </message>
    <message>
        <source>Make the marked span a phase…</source>
        <translation>Markierten Abschnitt zur Phase machen…</translation>
    </message>
    <message>
        <source>Mark a phase</source>
        <translation>Phase markieren</translation>
    </message>
    <message>
        <source>Name the walk</source>
        <translation>Gehsequenz benennen</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Nächstes Ereignis</translation>
    </message>
    <message>
        <source>Next walk</source>
        <translation>Nächste Gehsequenz</translation>
    </message>
    <message>
        <source>One sample earlier</source>
        <translation>Einen Abtastwert früher</translation>
    </message>
    <message>
        <source>One sample later</source>
        <translation>Einen Abtastwert später</translation>
    </message>
    <message>
        <source>Page back</source>
        <translation>Zurückblättern</translation>
    </message>
    <message>
        <source>Page forward</source>
        <translation>Vorblättern</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Vorheriges Ereignis</translation>
    </message>
    <message>
        <source>Previous walk</source>
        <translation>Vorherige Gehsequenz</translation>
    </message>
    <message>
        <source>Remove the phase at cursor</source>
        <translation>Phase am Cursor entfernen</translation>
    </message>
    <message>
        <source>S&amp;nap to the signal when dragging</source>
        <translation>Beim Ziehen am Signal &amp;einrasten</translation>
    </message>
    <message>
        <source>S&amp;plit the walk at cursor</source>
        <translation>Gehsequenz am &amp;Cursor teilen</translation>
    </message>
    <message>
        <source>Select all events in view</source>
        <translation>Alle sichtbaren Ereignisse auswählen</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Swap &amp;all sides</source>
        <translation>Alle Se&amp;iten tauschen</translation>
    </message>
    <message>
        <source>Swap all sides to the end of the &amp;walk</source>
        <translation>&amp;Alle Seiten bis zum Ende der Gehsequenz tauschen</translation>
    </message>
    <message>
        <source>Swap heel strike and toe-&amp;off</source>
        <translation>Fersenaufsatz und Zehenablösung &amp;tauschen</translation>
    </message>
    <message>
        <source>Ten samples earlier</source>
        <translation>Zehn Abtastwerte früher</translation>
    </message>
    <message>
        <source>Ten samples later</source>
        <translation>Zehn Abtastwerte später</translation>
    </message>
    <message>
        <source>There is one here already. Press Esc, then move the cursor with the arrow keys.</source>
        <translation>Hier gibt es bereits ein solches Ereignis. Drücken Sie Esc und bewegen Sie dann den Cursor mit den Pfeiltasten.</translation>
    </message>
    <message>
        <source>What happened:</source>
        <translation>Was geschah:</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorMouse</name>
    <message>
        <source>Drag it or its ends. Shift+P removes the phase at the cursor.</source>
        <translation>Ziehen Sie die Phase oder ihre Enden. Umschalt+P entfernt die Phase am Cursor.</translation>
    </message>
    <message>
        <source>Left out of the measures: %1</source>
        <translation>Nicht gewertet: %1</translation>
    </message>
    <message>
        <source>Step time %1</source>
        <translation>Schrittdauer %1</translation>
    </message>
    <message>
        <source>This step does not count: %1</source>
        <translation>Dieser Schritt wird nicht gewertet: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorPage</name>
    <message>
        <source>%1   ·   ← → nudge, S swaps the side, Delete removes.</source>
        <translation>%1   ·   ← → verschiebt, S tauscht die Seite, Entf löscht.</translation>
    </message>
    <message>
        <source>Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.</source>
        <translation>Ausgewählte Ereignisse: %1   ·   Ziehen oder ← → verschiebt, Entf löscht, X schließt ihren Abschnitt aus.</translation>
    </message>
    <message>
        <source>◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the wheel zooms.</source>
        <translation>◆ Fersenaufsatz   ▲ Zehenablösung   ·   Ziehen verschiebt, Doppelklick fügt hinzu, Umschalt+Ziehen markiert, Mausrad zoomt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExclusionDialog</name>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Notiz:</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Grund:</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Exclude a span</source>
        <translation>Abschnitt ausschließen</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>reason</comment>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Steps from %1 to %2 will not count. Their events stay.</source>
        <translation>Die Schritte von %1 bis %2 werden nicht gewertet. Ihre Ereignisse bleiben erhalten.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportActions</name>
    <message>
        <source>&amp;Export the report…</source>
        <translation>Bericht &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>Bericht d&amp;rucken…</translation>
    </message>
    <message>
        <source>Export C&amp;3D with events…</source>
        <translation>C&amp;3D mit Ereignissen exportieren…</translation>
    </message>
    <message>
        <source>Export CS&amp;V…</source>
        <translation>CS&amp;V exportieren…</translation>
    </message>
    <message>
        <source>Export the visit's C3D files…</source>
        <translation>C3D-Dateien des Termins exportieren…</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Bericht wird vorbereitet…</translation>
    </message>
    <message>
        <source>Preview this visit's report, and print it.</source>
        <translation>Den Bericht dieses Termins ansehen und drucken.</translation>
    </message>
    <message>
        <source>Sessions written to %1: %2 of %3.</source>
        <translation>Unter %1 gespeicherte Sitzungen: %2 von %3.</translation>
    </message>
    <message>
        <source>Si&amp;gn the visit…</source>
        <translation>Termin si&amp;gnieren…</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Signieren…</translation>
    </message>
    <message>
        <source>The C3D file was written to %1</source>
        <translation>Die C3D-Datei wurde gespeichert unter %1</translation>
    </message>
    <message>
        <source>The C3D files were written to %1</source>
        <translation>Die C3D-Dateien wurden gespeichert unter %1</translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation>Der Bericht wurde gespeichert unter %1</translation>
    </message>
    <message>
        <source>These files were not written:</source>
        <translation>Diese Dateien wurden nicht geschrieben:</translation>
    </message>
    <message>
        <source>Write a copy of the C3D file with the events as they now stand.</source>
        <translation>Eine Kopie der C3D-Datei mit dem jetzigen Stand der Ereignisse speichern.</translation>
    </message>
    <message>
        <source>Write the results, steps and events of a session, a patient or the whole lab.</source>
        <translation>Ergebnisse, Schritte und Ereignisse einer Sitzung, eines Patienten oder des ganzen Labors speichern.</translation>
    </message>
    <message>
        <source>Write this visit's report as a PDF.</source>
        <translation>Den Bericht dieses Termins als PDF schreiben.</translation>
    </message>
    <message>
        <source>Writing CSV files…</source>
        <translation>CSV-Dateien werden gespeichert…</translation>
    </message>
    <message>
        <source>Writing the C3D file…</source>
        <translation>C3D-Datei wird gespeichert…</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Bericht wird gespeichert…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportDialog</name>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen…</translation>
    </message>
    <message>
        <source>&amp;Pseudonymise</source>
        <translation>&amp;Pseudonymisieren</translation>
    </message>
    <message>
        <source>&amp;Sessions:</source>
        <translation>&amp;Sitzungen:</translation>
    </message>
    <message>
        <source>&amp;What:</source>
        <translation>&amp;Was:</translation>
    </message>
    <message>
        <source>A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.</source>
        <translation>Eine C3D-Kopie lässt sich nicht pseudonymisieren: Sie enthält alles aus dem Original, auch Namen und Datumsangaben.</translation>
    </message>
    <message>
        <source>A folder for the hospital's system: PDF, FHIR, CSV</source>
        <translation>Ein Ordner für das Kliniksystem: PDF, FHIR, CSV</translation>
    </message>
    <message>
        <source>All sessions of this patient</source>
        <translation>Alle Sitzungen dieses Patienten</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export C3D with events</source>
        <translation>C3D mit Ereignissen exportieren</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>CSV exportieren</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>Datei&amp;name:</translation>
    </message>
    <message>
        <source>Folder to export to</source>
        <translation>Zielordner für den Export</translation>
    </message>
    <message>
        <source>For a spreadsheet with a &amp;decimal comma</source>
        <translation>Für Tabellenkalkulation mit Dezimal&amp;komma</translation>
    </message>
    <message>
        <source>In folder:</source>
        <translation>Im Ordner:</translation>
    </message>
    <message>
        <source>New folder's &amp;name:</source>
        <translation>&amp;Name des neuen Ordners:</translation>
    </message>
    <message>
        <source>Nothing is overwritten: a name that is taken gets a number.</source>
        <translation>Nichts wird überschrieben: Ein bereits vergebener Name erhält eine Nummer.</translation>
    </message>
    <message>
        <source>One page for the patient</source>
        <translation>Eine Seite für den Patienten</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>Bericht drucken</translation>
    </message>
    <message>
        <source>Sign and export</source>
        <translation>Signieren und exportieren</translation>
    </message>
    <message>
        <source>Sign the visit</source>
        <translation>Termin signieren</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Der Bericht</translation>
    </message>
    <message>
        <source>The report, with traces, steps and methods</source>
        <translation>Der Bericht mit Kurven, Schritten und Methoden</translation>
    </message>
    <message>
        <source>The whole lab</source>
        <translation>Das ganze Labor</translation>
    </message>
    <message>
        <source>There is no such folder. Choose one with Browse.</source>
        <translation>Diesen Ordner gibt es nicht. Wählen Sie einen mit „Durchsuchen“.</translation>
    </message>
    <message>
        <source>This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth date, diagnosis and all free text. Sex, height and affected side stay.</source>
        <translation>Dies ersetzt die Patienten-ID und die Dateinamen, verschiebt die Datumsangaben und lässt Name, Geburtsdatum, Diagnose und jeden Freitext weg. Geschlecht, Körpergröße und betroffene Seite bleiben erhalten.</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Diese Sitzung</translation>
    </message>
    <message>
        <source>You sign as %1. The trials count as reviewed, and the results and the report are stored as they now stand.</source>
        <translation>Sie signieren als %1. Die Versuche gelten als geprüft, und Ergebnisse und Bericht werden im jetzigen Stand gespeichert.</translation>
    </message>
    <message>
        <source>gait-lab</source>
        <translation>Ganglabor</translation>
    </message>
</context>
<context>
    <name>gaitdesk::GroupDialog</name>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Suchen:</translation>
    </message>
    <message>
        <source>&amp;Tick all that are shown</source>
        <translation>&amp;Alle angezeigten auswählen</translation>
    </message>
    <message>
        <source>Analysing the sessions…</source>
        <translation>Sitzungen werden ausgewertet…</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have measured steps. Tick more.</source>
        <translation>Weniger als fünf der ausgewählten Personen haben gemessene Schritte. Wählen Sie weitere aus.</translation>
    </message>
    <message>
        <source>Give the group a name. Reports print it as the source of the values.</source>
        <translation>Geben Sie der Gruppe einen Namen. Berichte nennen ihn als Quelle der Werte.</translation>
    </message>
    <message>
        <source>Group's &amp;name:</source>
        <translation>&amp;Name der Gruppe:</translation>
    </message>
    <message>
        <source>Healthy controls, 60 to 75 years</source>
        <translation>Gesunde Kontrollen, 60 bis 75 Jahre</translation>
    </message>
    <message>
        <source>ID, diagnosis, date or condition</source>
        <translation>ID, Diagnose, Datum oder Bedingung</translation>
    </message>
    <message>
        <source>Make values</source>
        <translation>Werte erstellen</translation>
    </message>
    <message>
        <source>Reference values from sessions</source>
        <translation>Referenzwerte aus Sitzungen</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
    <message>
        <source>Tick the sessions of at least five people, measured in the same way. Each person's latest gives the normal band. If ten have several, those repeats give the lab's own normal variation.</source>
        <translation>Wählen Sie die Sitzungen von mindestens fünf gleich gemessenen Personen. Die letzte jeder Person ergibt den Normbereich. Haben zehn mehrere, ergeben diese Wiederholungen die laboreigene normale Schwankung.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HandEntryDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patient:</translation>
    </message>
    <message>
        <source>&amp;Test:</source>
        <translation>&amp;Test:</translation>
    </message>
    <message>
        <source>A test by stopwatch or tape</source>
        <translation>Test mit Stoppuhr oder Maßband</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Noch kein Patient</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HelpMenu</name>
    <message>
        <source>&amp;About gaitdesk</source>
        <translation>Über &amp;gaitdesk</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Hand&amp;buch</translation>
    </message>
    <message>
        <source>About gaitdesk</source>
        <translation>Über gaitdesk</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Ein Ereignis hinzufügen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Mark a span and select its events</source>
        <translation>Einen Abschnitt markieren und seine Ereignisse auswählen</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Move events, a walk's end, or the view</source>
        <translation>Ereignisse, das Ende einer Gehsequenz oder die Ansicht verschieben</translation>
    </message>
    <message>
        <source>Select an event; with Ctrl or Shift, several</source>
        <translation>Ein Ereignis auswählen; mit Strg oder Umschalt mehrere</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Am Mauszeiger zoomen</translation>
    </message>
    <message>
        <source>gaitdesk %1

Finds heel strikes and toe-offs, and measures gait. It is not a certified medical device.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>gaitdesk %1

Erkennt Fersenaufsätze und Zehenablösungen und misst den Gang. Es ist kein zertifiziertes Medizinprodukt.

Freie Software unter der GNU General Public License, Version 3 oder höher.</translation>
    </message>
    <message>
        <source>gaitdesk manual</source>
        <translation>gaitdesk-Handbuch</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HistoryPage</name>
    <message>
        <source>(no name given)</source>
        <translation>(kein Name angegeben)</translation>
    </message>
    <message>
        <source>Go back to after: %1</source>
        <translation>Zurück zum Stand nach: %1</translation>
    </message>
    <message>
        <source>Go back to the &amp;automatic result</source>
        <translation>Zurück zum automatischen &amp;Ergebnis</translation>
    </message>
    <message>
        <source>Go back to the &amp;chosen line</source>
        <translation>&amp;Zurück zur gewählten Zeile</translation>
    </message>
    <message>
        <source>Go back to the automatic result</source>
        <translation>Zurück zum automatischen Ergebnis</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportDialog</name>
    <message>
        <source>How to read %1</source>
        <translation>Wie %1 gelesen werden soll</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>The first seconds as they are read</source>
        <translation>Die ersten Sekunden, wie sie gelesen werden</translation>
    </message>
    <message>
        <source>Use these &amp;answers for other files with the same columns</source>
        <translation>Diese &amp;Angaben für andere Dateien mit denselben Spalten verwenden</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportForm</name>
    <message>
        <source>&amp;Forward:</source>
        <translation>Nach &amp;vorn:</translation>
    </message>
    <message>
        <source>&amp;Sensor or trial:</source>
        <translation>&amp;Sensor oder Versuch:</translation>
    </message>
    <message>
        <source>&amp;Time column:</source>
        <translation>Zei&amp;tspalte:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Einheit:</translation>
    </message>
    <message>
        <source>&amp;Value of 1 g:</source>
        <translation>&amp;Wert für 1 g:</translation>
    </message>
    <message>
        <source>&amp;Worn on:</source>
        <translation>&amp;Getragen an:</translation>
    </message>
    <message>
        <source>Acceleration &amp;x:</source>
        <translation>Beschleunigung &amp;x:</translation>
    </message>
    <message>
        <source>Acceleration &amp;y:</source>
        <translation>Beschleunigung &amp;y:</translation>
    </message>
    <message>
        <source>Acceleration &amp;z:</source>
        <translation>Beschleunigung &amp;z:</translation>
    </message>
    <message>
        <source>Axis that points u&amp;p:</source>
        <translation>Achse nach &amp;oben:</translation>
    </message>
    <message>
        <source>Choose a column for each of x, y and z.</source>
        <translation>Wählen Sie je eine Spalte für x, y und z.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Counts or another unit</source>
        <translation>Rohwerte oder andere Einheit</translation>
    </message>
    <message>
        <source>For a foot, you are asked for the other foot's file next.</source>
        <translation>Bei einem Fuß wird danach nach der Datei des anderen Fußes gefragt.</translation>
    </message>
    <message>
        <source>From the data</source>
        <translation>Aus den Daten</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Give the sampling rate as a number from %1 to %2.</source>
        <translation>Geben Sie die Abtastrate als Zahl von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>Give the value that the sensor shows for 1 g, such as 256 or 1000.</source>
        <translation>Geben Sie den Wert an, den der Sensor für 1 g zeigt, etwa 256 oder 1000.</translation>
    </message>
    <message>
        <source>Give up, right and forward each a different axis, or leave all three to the data.</source>
        <translation>Wählen Sie für oben, rechts und vorn je eine andere Achse, oder lassen Sie alle drei aus den Daten bestimmen.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>column</comment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>A&amp;btastrate (Hz):</translation>
    </message>
    <message>
        <source>The left foot</source>
        <translation>Linker Fuß</translation>
    </message>
    <message>
        <source>The lower back</source>
        <translation>Unterer Rücken</translation>
    </message>
    <message>
        <source>The right foot</source>
        <translation>Rechter Fuß</translation>
    </message>
    <message>
        <source>To the person's r&amp;ight:</source>
        <translation>Zur &amp;rechten Körperseite:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Importer</name>
    <message>
        <source>%1: %2 Open this file by itself to say how it is to be read.</source>
        <translation>%1: %2 Öffnen Sie diese Datei einzeln, um anzugeben, wie sie gelesen werden soll.</translation>
    </message>
    <message>
        <source>Choose the LEFT heel's recording</source>
        <translation>Aufzeichnung der LINKEN Ferse wählen</translation>
    </message>
    <message>
        <source>Choose the RIGHT heel's recording</source>
        <translation>Aufzeichnung der RECHTEN Ferse wählen</translation>
    </message>
    <message>
        <source>Files that were not imported</source>
        <translation>Nicht importierte Dateien</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Imported, but left out of the results, since the visit is signed.</source>
        <translation>Importiert, aber nicht in den Ergebnissen, da der Termin signiert ist.</translation>
    </message>
    <message>
        <source>Imported. Every change is stored as you make it.</source>
        <translation>Importiert. Jede Änderung wird sofort gespeichert.</translation>
    </message>
    <message>
        <source>Imported: %1. Already there: %2. Not imported: %3.</source>
        <translation>Importiert: %1. Bereits vorhanden: %2. Nicht importiert: %3.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import läuft…</translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation>Demo wird erstellt…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Open recordings</source>
        <translation>Aufzeichnungen öffnen</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>Abgebrochen. %1</translation>
    </message>
    <message>
        <source>The last file with these columns was from a foot.</source>
        <translation>Die letzte Datei mit diesen Spalten stammte von einem Fuß.</translation>
    </message>
    <message>
        <source>This file was imported before. Here is that session, with its corrections.</source>
        <translation>Diese Datei wurde bereits importiert. Hier ist die zugehörige Sitzung mit ihren Korrekturen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::IntermediatesPage</name>
    <message>
        <source>%1, %2 to %3, by the method “%4”.</source>
        <translation>%1, von %2 bis %3, mit der Methode „%4“.</translation>
    </message>
    <message>
        <source>There is no walk to show.</source>
        <translation>Es gibt keine Gehsequenz zum Anzeigen.</translation>
    </message>
    <message>
        <source>This method has no intermediate signals to show.</source>
        <translation>Diese Methode hat keine Zwischensignale zum Anzeigen.</translation>
    </message>
    <message>
        <source>Wal&amp;k:</source>
        <translation>Gehse&amp;quenz:</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Berechnung läuft…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobIndicator</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>Abbre&amp;chen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobQueue</name>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>gaitdesk could not finish: %1</source>
        <translation>gaitdesk konnte den Vorgang nicht abschließen: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LabDialog</name>
    <message>
        <source>%1 could not be read as a picture. Choose a PNG or JPEG file.</source>
        <translation>%1 konnte nicht als Bild gelesen werden. Wählen Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Aus Sitzungen &amp;erstellen…</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papier:</translation>
    </message>
    <message>
        <source>A table to import has the columns measure, low and high, and if you wish mean, sex, age_from, age_to and source.</source>
        <translation>Eine Tabelle für den Import hat die Spalten measure, low und high sowie wahlweise mean, sex, age_from, age_to und source.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>For</source>
        <comment>which group of people</comment>
        <translation>Für</translation>
    </message>
    <message>
        <source>Import reference values</source>
        <translation>Referenzwerte importieren</translation>
    </message>
    <message>
        <source>Lab &amp;name:</source>
        <translation>Labor&amp;name:</translation>
    </message>
    <message>
        <source>Lab settings</source>
        <translation>Laboreinstellungen</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Logo:</source>
        <translation>Logo:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>logo</comment>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Normkurven…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Reference</source>
        <comment>normal values</comment>
        <translation>Referenzwert</translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation>Referenzwerte</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Quelle entfernen</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Show the published mean speed for the patient's age and sex</source>
        <translation>Publizierte mittlere Gehgeschwindigkeit für Alter und Geschlecht anzeigen</translation>
    </message>
    <message>
        <source>Source: %1. %2</source>
        <translation>Quelle: %1. %2</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The lab's own reference values</source>
        <translation>Eigene Referenzwerte des Labors</translation>
    </message>
    <message>
        <source>The lab's own values</source>
        <translation>Eigene Werte des Labors</translation>
    </message>
    <message>
        <source>The settings could not be read, so they are not replaced. Close this and try again.</source>
        <translation>Die Einstellungen konnten nicht gelesen werden und werden daher nicht ersetzt. Schließen Sie dieses Fenster und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>alle</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LanguageMenu</name>
    <message>
        <source>All but English are machine-translated.</source>
        <translation>Alle außer Englisch sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
        <source>The system's language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>The window and its reports change language the next time you start gaitdesk.</source>
        <translation>Das Fenster und seine Berichte wechseln die Sprache beim nächsten Start von gaitdesk.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MainWindow</name>
    <message>
        <source>&amp;Close the session</source>
        <translation>Sitzung s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Cut into trials…</source>
        <translation>In Versuche &amp;teilen…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Lab settings…</source>
        <translation>&amp;Laboreinstellungen…</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>Aufzeichnung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Patient</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>P&amp;rüfung</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studie</translation>
    </message>
    <message>
        <source>&amp;Test–retest study…</source>
        <translation>&amp;Test-Retest-Studie…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Validation study…</source>
        <translation>&amp;Validierungsstudie…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Gehsequenz</translation>
    </message>
    <message>
        <source>Back &amp;up or restore…</source>
        <translation>Sichern oder &amp;wiederherstellen…</translation>
    </message>
    <message>
        <source>Choose the &amp;operator…</source>
        <translation>&amp;Bearbeiter wählen…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Enter a test by stopwatch or tape…</source>
        <translation>Test mit Stoppuhr oder Maßband eingeben…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Go to the &amp;editor</source>
        <translation>Zum &amp;Editor</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>Ordner &amp;importieren…</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Als geprüft markieren</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Next &amp;page</source>
        <translation>Nächste &amp;Registerkarte</translation>
    </message>
    <message>
        <source>Next &amp;side panel</source>
        <translation>Nächster Seiten&amp;bereich</translation>
    </message>
    <message>
        <source>Next doubt</source>
        <translation>Nächster Zweifel</translation>
    </message>
    <message>
        <source>Next doubt (%1)</source>
        <translation>Nächster Zweifel (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;with options (sensor, rate, units, axes)…</source>
        <translation>Mit &amp;Optionen öffnen (Sensor, Abtastrate, Einheiten, Achsen)…</translation>
    </message>
    <message>
        <source>Open the synthetic &amp;demo</source>
        <translation>Synthetische &amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Open two &amp;heel sensors…</source>
        <translation>Zwei Fersen&amp;sensoren öffnen…</translation>
    </message>
    <message>
        <source>Operator:</source>
        <translation>Bearbeiter:</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Show or hide the &amp;list</source>
        <translation>&amp;Liste ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>Doppelschritte</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Symbolleiste</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Use another data&amp;base…</source>
        <translation>&amp;Andere Datenbank verwenden…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>Your comment has not been stored. Quit and lose it?</source>
        <translation>Ihr Kommentar wurde nicht gespeichert. Beenden und ihn verwerfen?</translation>
    </message>
    <message>
        <source>gaitdesk is still at work. Stop it and quit?</source>
        <translation>gaitdesk arbeitet noch. Vorgang abbrechen und beenden?</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MarkerDialog</name>
    <message>
        <source>%1  (%2 m high, seen %3 %)</source>
        <translation>%1  (%2 m hoch, zu %3 % sichtbar)</translation>
    </message>
    <message>
        <source>&amp;Left heel:</source>
        <translation>&amp;Linke Ferse:</translation>
    </message>
    <message>
        <source>&amp;Pelvis:</source>
        <translation>&amp;Becken:</translation>
    </message>
    <message>
        <source>&amp;Right heel:</source>
        <translation>&amp;Rechte Ferse:</translation>
    </message>
    <message>
        <source>&amp;Second pelvis marker:</source>
        <translation>&amp;Zweiter Beckenmarker:</translation>
    </message>
    <message>
        <source>Choose markers</source>
        <translation>Marker wählen</translation>
    </message>
    <message>
        <source>For the pelvis choose the sacrum, or a left and a right marker, whose middle is used.</source>
        <translation>Wählen Sie für das Becken das Sakrum oder einen linken und einen rechten Marker, deren Mitte verwendet wird.</translation>
    </message>
    <message>
        <source>Heel strikes need a marker on each heel.</source>
        <translation>Für Fersenaufsätze ist an jeder Ferse ein Marker nötig.</translation>
    </message>
    <message>
        <source>L&amp;eft toe:</source>
        <translation>L&amp;inke Zehe:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>marker</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>One marker is chosen twice. Each can have only one role.</source>
        <translation>Ein Marker ist doppelt gewählt. Jeder kann nur eine Rolle haben.</translation>
    </message>
    <message>
        <source>R&amp;ight toe:</source>
        <translation>R&amp;echte Zehe:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Toe-offs need a marker on each toe.</source>
        <translation>Für Zehenablösungen ist an jedem Fuß ein Zehenmarker nötig.</translation>
    </message>
    <message>
        <source>Use these markers</source>
        <translation>Diese Marker verwenden</translation>
    </message>
    <message>
        <source>Without a pelvis, events are found from the feet alone.</source>
        <translation>Ohne Becken werden die Ereignisse allein aus den Füßen ermittelt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MethodPanel</name>
    <message>
        <source>As published</source>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>Detect again</source>
        <translation>Neu erkennen</translation>
    </message>
    <message>
        <source>Draws this method's events over the present ones, which do not change.</source>
        <translation>Zeichnet die Ereignisse dieser Methode über die aktuellen, die unverändert bleiben.</translation>
    </message>
    <message>
        <source>Finds the events again with these settings.</source>
        <translation>Erkennt die Ereignisse mit diesen Einstellungen neu.</translation>
    </message>
    <message>
        <source>Follows the paper's rules as printed, also where a change is known to do better. Use it to repeat the study.</source>
        <translation>Folgt den Regeln der Publikation wörtlich, auch wo eine Änderung bekanntermaßen besser ist. Damit lässt sich die Studie wiederholen.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>No method can find events in this recording.</source>
        <translation>Keine Methode kann in dieser Aufzeichnung Ereignisse finden.</translation>
    </message>
    <message numerus="yes">
        <source>Only in the %n given walks</source>
        <translation><numerusform>Nur in der vorgegebenen Gehsequenz</numerusform><numerusform>Nur in den %n vorgegebenen Gehsequenzen</numerusform></translation>
    </message>
    <message>
        <source>Open a recording to choose how its events are found.</source>
        <translation>Öffnen Sie eine Aufzeichnung, um zu wählen, wie ihre Ereignisse erkannt werden.</translation>
    </message>
    <message>
        <source>Overlay</source>
        <comment>verb</comment>
        <translation>Überlagern</translation>
    </message>
    <message>
        <source>Overlay: %1.</source>
        <translation>Überlagerung: %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The present events are from: %1.</source>
        <translation>Herkunft der aktuellen Ereignisse: %1.</translation>
    </message>
    <message>
        <source>The present events were given, not detected.</source>
        <translation>Die aktuellen Ereignisse wurden vorgegeben, nicht erkannt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MountingBox</name>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>Bei %1 s wurde er anders angelegt.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>How the sensor sat</source>
        <translation>Ausrichtung des Sensors</translation>
    </message>
    <message>
        <source>It faced about %1° to the left, which was corrected.</source>
        <translation>Der Sensor war um etwa %1° nach links gedreht; das wurde korrigiert.</translation>
    </message>
    <message>
        <source>It faced about %1° to the right, which was corrected.</source>
        <translation>Der Sensor war um etwa %1° nach rechts gedreht; das wurde korrigiert.</translation>
    </message>
    <message>
        <source>State the axes myself</source>
        <translation>Achsen selbst angeben</translation>
    </message>
    <message>
        <source>The sensor's %1 pointed up, %2 to the person's right and %3 forward.</source>
        <translation>Die Sensorachse %1 zeigte nach oben, %2 zur rechten Körperseite und %3 nach vorn.</translation>
    </message>
    <message>
        <source>This follows the names of the file's columns.</source>
        <translation>Dies folgt den Spaltennamen der Datei.</translation>
    </message>
    <message>
        <source>This was found from the recording.</source>
        <translation>Dies wurde aus der Aufzeichnung ermittelt.</translation>
    </message>
    <message>
        <source>This was stated by hand.</source>
        <translation>Dies wurde manuell angegeben.</translation>
    </message>
    <message>
        <source>To the person's right</source>
        <translation>Zur rechten Körperseite</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Nach oben</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NamesDialog</name>
    <message>
        <source>%1: choose its side, and for EMG name the muscle.</source>
        <translation>%1: Wählen Sie die Seite, und nennen Sie bei EMG den Muskel.</translation>
    </message>
    <message>
        <source>&amp;Remember my changes for every file that the lab imports</source>
        <translation>Meine Änderungen für alle Importe des Labors &amp;merken</translation>
    </message>
    <message>
        <source>Analog channels</source>
        <translation>Analogkanäle</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Muskel</translation>
    </message>
    <message>
        <source>Names in the file</source>
        <translation>Namen in der Datei</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Say what the labels mean that gaitdesk does not know. A model's output must have the axes and signs of Plug-in Gait. Do not remember a channel whose muscle changes from patient to patient.</source>
        <translation>Geben Sie an, was die Bezeichnungen bedeuten, die gaitdesk nicht kennt. Modellausgaben müssen die Achsen und Vorzeichen von Plug-in Gait haben. Lassen Sie keinen Kanal merken, dessen Muskel von Patient zu Patient wechselt.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Side as stored</source>
        <translation>Seite wie gespeichert</translation>
    </message>
    <message>
        <source>The model's outputs</source>
        <translation>Modellausgaben</translation>
    </message>
    <message>
        <source>Use these names</source>
        <translation>Diese Namen verwenden</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NormalCurvesDialog</name>
    <message>
        <source>%1: the first age is above the second.</source>
        <translation>%1: Das erste Alter liegt über dem zweiten.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Aus Sitzungen &amp;erstellen…</translation>
    </message>
    <message>
        <source>A patient is set against the first ticked group that fits their age. A table has the columns curve, percent, mean, sd and group.</source>
        <translation>Ein Patient wird mit der ersten ausgewählten Gruppe verglichen, die zu seinem Alter passt. Eine Tabelle hat die Spalten curve, percent, mean, sd und group.</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have curves. Tick more.</source>
        <translation>Weniger als fünf der ausgewählten Personen haben Kurven. Wählen Sie weitere aus.</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Ab Alter</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Normkurven</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>To age</source>
        <translation>Bis Alter</translation>
    </message>
    <message>
        <source>any</source>
        <comment>age</comment>
        <translation>beliebig</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OperatorBox</name>
    <message>
        <source>Another name…</source>
        <translation>Anderer Name…</translation>
    </message>
    <message>
        <source>Choose your name</source>
        <translation>Namen wählen</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Bearbeiter</translation>
    </message>
    <message>
        <source>Who are you?</source>
        <translation>Wer sind Sie?</translation>
    </message>
    <message>
        <source>Your name is stored with your corrections and reviews:</source>
        <translation>Ihr Name wird mit Ihren Korrekturen und Prüfungen gespeichert:</translation>
    </message>
    <message>
        <source>Your name, which is stored with your corrections.</source>
        <translation>Ihr Name, der mit Ihren Korrekturen gespeichert wird.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverVisitsView</name>
    <message>
        <source>%1 by side</source>
        <translation>%1 nach Seite</translation>
    </message>
    <message>
        <source>%1 by side (%2)</source>
        <translation>%1 nach Seite (%2)</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Messgröße:</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Hinw.</translation>
    </message>
    <message>
        <source>Reference mean</source>
        <translation>Referenzmittelwert</translation>
    </message>
    <message>
        <source>Reference range</source>
        <translation>Referenzbereich</translation>
    </message>
    <message>
        <source>Since the visit before</source>
        <translation>Seit dem Termin davor</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>The bars are 95 % intervals.</source>
        <translation>Die Balken sind 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>The measure at each visit</source>
        <translation>Die Messgröße bei jedem Termin</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverviewBar</name>
    <message>
        <source>Overview of the recording</source>
        <translation>Überblick über die Aufzeichnung</translation>
    </message>
    <message>
        <source>The whole recording, with its walks and doubtful steps. Click or drag to go there.</source>
        <translation>Die gesamte Aufzeichnung mit ihren Gehsequenzen und fraglichen Schritten. Klicken oder ziehen Sie, um dorthin zu springen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ParameterForm</name>
    <message>
        <source>Not given</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Standardwerte</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PassEditor</name>
    <message>
        <source>%1 s (%2 % likely)</source>
        <translation>%1 s (zu %2 % wahrscheinlich)</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Mehrdeutig</translation>
    </message>
    <message>
        <source>Choose a place…</source>
        <translation>Position wählen…</translation>
    </message>
    <message>
        <source>Double-click a pass to see it in the editor, where it can be dragged.</source>
        <translation>Ein Doppelklick zeigt den Durchgang im Editor, wo er sich verschieben lässt.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Drift:</source>
        <translation>Drift:</translation>
    </message>
    <message>
        <source>Fits at:</source>
        <translation>Passt bei:</translation>
    </message>
    <message>
        <source>Forget what was set by hand, and place every pass from the evidence.</source>
        <translation>Manuelle Einstellungen verwerfen und jeden Durchgang anhand der Daten platzieren.</translation>
    </message>
    <message>
        <source>How much faster the sensor's clock runs, in parts per million.</source>
        <translation>Um wie viel die Uhr des Sensors schneller läuft, in Millionsteln (ppm).</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Versatz (s)</translation>
    </message>
    <message>
        <source>Offset:</source>
        <translation>Versatz:</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Place again</source>
        <translation>Neu platzieren</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Platzierung</translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation>Gemeinsame Uhr</translation>
    </message>
    <message>
        <source>Sensor time minus reference time. Type it only if you know it: the detector's delay is then measured against it.</source>
        <translation>Sensorzeit minus Referenzzeit. Geben Sie den Wert nur ein, wenn Sie ihn kennen: Die Verzögerung des Detektors wird dann daran gemessen.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Show the pass in the editor, where it can be dragged.</source>
        <translation>Den Durchgang im Editor anzeigen, wo er sich verschieben lässt.</translation>
    </message>
    <message>
        <source>The two systems share a clock: every offset is 0.</source>
        <translation>Beide Systeme haben eine gemeinsame Uhr: Jeder Versatz ist 0.</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDialog</name>
    <message>
        <source>&amp;Affected side:</source>
        <translation>&amp;Betroffene Seite:</translation>
    </message>
    <message>
        <source>&amp;Birth date:</source>
        <translation>&amp;Geburtsdatum:</translation>
    </message>
    <message>
        <source>&amp;Diagnosis:</source>
        <translation>&amp;Diagnose:</translation>
    </message>
    <message>
        <source>&amp;ID:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Change the ID</source>
        <translation>ID ändern</translation>
    </message>
    <message>
        <source>Change this patient's ID from “%1” to “%2”?</source>
        <translation>Die ID dieses Patienten von „%1“ in „%2“ ändern?</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Patient bearbeiten</translation>
    </message>
    <message>
        <source>Give the patient an ID.</source>
        <translation>Geben Sie dem Patienten eine ID.</translation>
    </message>
    <message>
        <source>Look for &amp;freezing of gait</source>
        <translation>Nach &amp;Freezing suchen</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>N&amp;otizen:</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Neuer Patient</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Se&amp;x:</source>
        <translation>Ge&amp;schlecht:</translation>
    </message>
    <message>
        <source>The birth date should be a past date with a four-digit year, %1.</source>
        <translation>Das Geburtsdatum muss in der Vergangenheit liegen und eine vierstellige Jahreszahl haben, %1.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDocument</name>
    <message>
        <source>This patient has no visit yet. Drop their recordings here, or choose Open.</source>
        <translation>Dieser Patient hat noch keinen Termin. Ziehen Sie die Aufzeichnungen hierher oder wählen Sie Öffnen.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Ergebnisse werden berechnet…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PictureView</name>
    <message>
        <source>The wheel zooms, and dragging moves the picture.</source>
        <translation>Das Mausrad zoomt, Ziehen verschiebt das Bild.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecentMenu</name>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordModel</name>
    <message>
        <source>No patient yet</source>
        <translation>Noch kein Patient</translation>
    </message>
    <message>
        <source>Not reviewed yet</source>
        <translation>Noch nicht geprüft</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Geprüft von %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordsPanel</name>
    <message>
        <source>&amp;Add recordings to this patient…</source>
        <translation>&amp;Aufzeichnungen zu diesem Patienten hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Bring back or purge deleted records…</source>
        <translation>Gelöschte Einträge &amp;zurückholen oder endgültig löschen…</translation>
    </message>
    <message>
        <source>&amp;Delete patient…</source>
        <translation>Patient &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Delete session…</source>
        <translation>Sitzung &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Löschen…</translation>
    </message>
    <message>
        <source>&amp;Edit patient…</source>
        <translation>Patient &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation>&amp;Neuer Patient…</translation>
    </message>
    <message>
        <source>&amp;Refresh the list</source>
        <translation>Liste a&amp;ktualisieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.</source>
        <translation>Den Patienten „%1“ mit allen Sitzungen löschen? Patient und Sitzungen lassen sich über das Menü „Patient“ zurückholen.</translation>
    </message>
    <message>
        <source>Delete the session “%1”? It can be brought back from the Patient menu.</source>
        <translation>Die Sitzung „%1“ löschen? Sie lässt sich über das Menü „Patient“ zurückholen.</translation>
    </message>
    <message>
        <source>E&amp;xport this patient for another lab…</source>
        <translation>Diesen Patienten für ein anderes Labor e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Merge a patient file from another &amp;lab…</source>
        <translation>Patientendatei eines anderen Labors zusammen&amp;führen…</translation>
    </message>
    <message>
        <source>Next session to re&amp;view</source>
        <translation>Nächste zu &amp;prüfende Sitzung</translation>
    </message>
    <message>
        <source>No other session is waiting for review.</source>
        <translation>Keine weitere Sitzung wartet auf Prüfung.</translation>
    </message>
    <message>
        <source>Patients and sessions</source>
        <translation>Patienten und Sitzungen</translation>
    </message>
    <message>
        <source>Search patients and sessions</source>
        <translation>Patienten und Sitzungen suchen</translation>
    </message>
    <message>
        <source>Show only the sessions that have not been marked as reviewed.</source>
        <translation>Nur Sitzungen anzeigen, die nicht als geprüft markiert sind.</translation>
    </message>
    <message>
        <source>To review (%1)</source>
        <translation>Zu prüfen (%1)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportDialog</name>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (Version %2)</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1, Version %2</translation>
    </message>
    <message>
        <source>&amp;Adopt for verdicts on change…</source>
        <translation>Zur &amp;Beurteilung von Veränderungen übernehmen…</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Adopt the figures of:</source>
        <translation>Werte übernehmen von:</translation>
    </message>
    <message>
        <source>Adopted.</source>
        <translation>Übernommen.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Export &amp;PDF…</source>
        <translation>&amp;PDF exportieren…</translation>
    </message>
    <message>
        <source>Export C&amp;SV…</source>
        <translation>C&amp;SV exportieren…</translation>
    </message>
    <message>
        <source>Export CSV into</source>
        <translation>CSV exportieren nach</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>PDF exportieren</translation>
    </message>
    <message>
        <source>Make a &amp;new version</source>
        <translation>&amp;Neue Version erstellen</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Stored by</source>
        <translation>Gespeichert von</translation>
    </message>
    <message>
        <source>The new version is stored. The earlier one is kept.</source>
        <translation>Die neue Version ist gespeichert. Die frühere bleibt erhalten.</translation>
    </message>
    <message>
        <source>Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. Signed reports stay as they are. To undo this, remove the source under File → Lab settings.</source>
        <translation>Veränderungen werden künftig nach den MDCs von „%1“ beurteilt, für alle Patienten, Methoden und Bedingungen. Signierte Berichte bleiben unverändert. Zum Rückgängigmachen entfernen Sie die Quelle unter Datei → Laboreinstellungen.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Gespeichert unter %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportList</name>
    <message>
        <source>%1, version %2</source>
        <translation>%1, Version %2</translation>
    </message>
    <message>
        <source>%1, version %2, out of date</source>
        <translation>%1, Version %2, veraltet</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete version %1 of “%2”?</source>
        <translation>Version %1 von „%2“ löschen?</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Stored reports</source>
        <translation>Gespeicherte Berichte</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportView</name>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ResultsPanel</name>
    <message>
        <source>Asymmetry</source>
        <translation>Asymmetrie</translation>
    </message>
    <message>
        <source>Asymmetry, by pass</source>
        <translation>Asymmetrie, je Durchgang</translation>
    </message>
    <message>
        <source>Choose a row to see what it means, and why it is marked ⚠ or has no value.</source>
        <translation>Wählen Sie eine Zeile, um zu sehen, was sie bedeutet und warum sie mit ⚠ markiert ist oder keinen Wert hat.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Hauptergebnisse</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Variability, all steps</source>
        <translation>Variabilität, alle Schritte</translation>
    </message>
    <message>
        <source>Variability, pooled</source>
        <translation>Variabilität, gepoolt</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReviewPanel</name>
    <message>
        <source>%1, near %2</source>
        <comment>a correction, and its time</comment>
        <translation>%1, bei etwa %2</translation>
    </message>
    <message>
        <source>&amp;Accept this step and go on</source>
        <translation>Schritt &amp;akzeptieren und weiter</translation>
    </message>
    <message>
        <source>&amp;Next doubtful step</source>
        <translation>&amp;Nächster fraglicher Schritt</translation>
    </message>
    <message>
        <source>&amp;Previous doubtful step</source>
        <translation>&amp;Vorheriger fraglicher Schritt</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Akzeptieren (A)</translation>
    </message>
    <message>
        <source>Apply the &amp;fix and go on</source>
        <translation>&amp;Korrektur anwenden und weiter</translation>
    </message>
    <message>
        <source>Correct it by hand, or accept it.</source>
        <translation>Korrigieren Sie den Schritt manuell, oder akzeptieren Sie ihn.</translation>
    </message>
    <message>
        <source>Doubtful steps</source>
        <translation>Fragliche Schritte</translation>
    </message>
    <message>
        <source>Doubtful steps: %1. Press N to go to the next.</source>
        <translation>Fragliche Schritte: %1. Mit N gelangen Sie zum nächsten.</translation>
    </message>
    <message>
        <source>Fix (F)</source>
        <translation>Korrigieren (F)</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Korrektur: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Als geprüft markieren</translation>
    </message>
    <message>
        <source>Mark the session as &amp;reviewed</source>
        <translation>Sitzung als &amp;geprüft markieren</translation>
    </message>
    <message>
        <source>Marked as reviewed. Doubtful steps left open: %1.</source>
        <translation>Als geprüft markiert. Offen gebliebene fragliche Schritte: %1.</translation>
    </message>
    <message>
        <source>Next (N)</source>
        <translation>Weiter (N)</translation>
    </message>
    <message>
        <source>No doubtful steps are left.</source>
        <translation>Es gibt keine fraglichen Schritte mehr.</translation>
    </message>
    <message>
        <source>No doubtful steps.</source>
        <translation>Keine fraglichen Schritte.</translation>
    </message>
    <message>
        <source>No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R).</source>
        <translation>Keine fraglichen Schritte. Wenn Sie die Gehsequenz durchgesehen haben, markieren Sie die Sitzung als geprüft (Strg+R).</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>There are no steps to review.</source>
        <translation>Es gibt keine Schritte zu prüfen.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>gaitdesk::SideBySideView</name>
    <message>
        <source>All measures</source>
        <translation>Alle Messgrößen</translation>
    </message>
    <message>
        <source>Among many measures, about one in twenty lies beyond normal variation by chance.</source>
        <translation>Unter vielen Kennwerten liegt etwa jeder zwanzigste zufällig außerhalb der normalen Schwankung.</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Veränderung</translation>
    </message>
    <message>
        <source>Choose two different visits or conditions of this patient.</source>
        <translation>Wählen Sie zwei verschiedene Termine oder Bedingungen dieses Patienten.</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>From:</source>
        <translation>Von:</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Hinw.</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>The change is read backward in time, from the later visit to the earlier.</source>
        <translation>Die Veränderung wird rückwärts gelesen, vom späteren Termin zum früheren.</translation>
    </message>
    <message>
        <source>The two differ in their conditions, so a difference need not be a change in the patient.</source>
        <translation>Die Bedingungen sind verschieden; ein Unterschied muss daher keine Veränderung des Patienten sein.</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>Zu:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StandardSpeedView</name>
    <message>
        <source>95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>At %1 m/s</source>
        <translation>Bei %1 m/s</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Measure to plot:</source>
        <translation>Dargestellte Messgröße:</translation>
    </message>
    <message>
        <source>Most measures change with speed. Tick three or more walks of one visit, from slow to fast, to read each measure at one speed (Moe-Nilssen and Helbostad 2004).</source>
        <translation>Die meisten Messgrößen ändern sich mit der Geschwindigkeit. Wählen Sie mindestens drei Gehsequenzen eines Termins aus, von langsam bis schnell, um jede Messgröße bei derselben Geschwindigkeit abzulesen (Moe-Nilssen und Helbostad 2004).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Hinw.</translation>
    </message>
    <message>
        <source>Standard speed:</source>
        <translation>Standardgeschwindigkeit:</translation>
    </message>
    <message>
        <source>The value of at least one walk is flagged.</source>
        <translation>Der Wert mindestens einer Gehsequenz ist mit einem Hinweis versehen.</translation>
    </message>
    <message>
        <source>Values at the standard speed</source>
        <translation>Werte bei Standardgeschwindigkeit</translation>
    </message>
    <message>
        <source>Walks to use</source>
        <translation>Zu verwendende Gehsequenzen</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StridesPanel</name>
    <message>
        <source>% of stride</source>
        <translation>% des Doppelschritts</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (vorn)</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its heel strike.</source>
        <translation>Klicken Sie auf eine abweichende Kurve, um zu ihrem Fersenaufsatz zu springen.</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (rechts)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (oben)</translation>
    </message>
    <message>
        <source>left, median</source>
        <translation>links, Median</translation>
    </message>
    <message>
        <source>right, median</source>
        <translation>rechts, Median</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>ausgewählt</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyDialog</name>
    <message>
        <source>&amp;Make and store the report</source>
        <translation>Bericht &amp;erstellen und speichern</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>Compare single trials, not visits</source>
        <translation>Einzelne Versuche statt Termine vergleichen</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Mehrdeutige Durchgänge auslassen</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Neue Studie</translation>
    </message>
    <message>
        <source>No session has a reference yet. Open one, and attach its reference under Compare.</source>
        <translation>Noch keine Sitzung hat eine Referenz. Öffnen Sie eine und fügen Sie ihre Referenz unter „Vergleich“ hinzu.</translation>
    </message>
    <message>
        <source>Sessions ticked: %1 of %2.</source>
        <translation>Ausgewählte Sitzungen: %1 von %2.</translation>
    </message>
    <message>
        <source>Set &amp;group…</source>
        <translation>&amp;Gruppe festlegen…</translation>
    </message>
    <message>
        <source>Set c&amp;ondition…</source>
        <translation>&amp;Bedingung festlegen…</translation>
    </message>
    <message>
        <source>Start from this study</source>
        <translation>Von dieser Studie ausgehen</translation>
    </message>
    <message>
        <source>Stored studies</source>
        <translation>Gespeicherte Studien</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Test-Retest-Studie</translation>
    </message>
    <message>
        <source>The condition of the selected rows:</source>
        <translation>Bedingung der markierten Zeilen:</translation>
    </message>
    <message>
        <source>The group of the selected rows:</source>
        <translation>Gruppe der markierten Zeilen:</translation>
    </message>
    <message>
        <source>These are the sessions that have a reference. Groups are different people; conditions are different walks, such as usual and fast. Both may be empty.</source>
        <translation>Dies sind die Sitzungen mit einer Referenz. Gruppen sind verschiedene Personen; Bedingungen sind verschiedene Arten zu gehen, etwa gewohnt und schnell. Beides darf leer bleiben.</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Alle auswählen</translation>
    </message>
    <message>
        <source>Tick its sessions and fill in its groups, to change them or add more.</source>
        <translation>Wählt ihre Sitzungen aus und trägt ihre Gruppen ein, damit Sie sie ändern oder ergänzen können.</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Keine auswählen</translation>
    </message>
    <message>
        <source>Tick selected</source>
        <translation>Markierte auswählen</translation>
    </message>
    <message>
        <source>Tick the trials of people who were tested again while nothing about them had changed. Each group, test and condition gets its own table.</source>
        <translation>Wählen Sie die Versuche von Personen, die erneut getestet wurden, ohne dass sich bei ihnen etwas geändert hatte. Jede Gruppe, jeder Test und jede Bedingung erhält eine eigene Tabelle.</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Validierungsstudie</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyTable</name>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>No patient</source>
        <translation>Kein Patient</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Zweite Referenz</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TestPage</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>Die Ergebnisse konnten nicht berechnet werden.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Ergebnisse werden berechnet…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Text</name>
    <message>
        <source>% of a step</source>
        <translation>% eines Schritts</translation>
    </message>
    <message>
        <source>% of peak speed</source>
        <translation>% der Höchstgeschw.</translation>
    </message>
    <message>
        <source>% of template</source>
        <translation>% der Vorlage</translation>
    </message>
    <message>
        <source>% of the gait cycle</source>
        <translation>% des Gangzyklus</translation>
    </message>
    <message>
        <source>% of usual</source>
        <translation>% des Üblichen</translation>
    </message>
    <message>
        <source>%1  %2 m</source>
        <translation>%1  %2 m</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <comment>a value and its two limits; with decimal commas, part them by a semicolon</comment>
        <translation>%1 (%2; %3)</translation>
    </message>
    <message>
        <source>%1 (90th percentile)</source>
        <translation>%1 (90. Perzentil)</translation>
    </message>
    <message>
        <source>%1 (affected)</source>
        <translation>%1 (betroffen)</translation>
    </message>
    <message>
        <source>%1 (age %2)</source>
        <translation>%1 (Alter %2)</translation>
    </message>
    <message>
        <source>%1 (not valid)</source>
        <translation>%1 (nicht gültig)</translation>
    </message>
    <message>
        <source>%1 (variation)</source>
        <translation>%1 (Variation)</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 im Vergleich zu %2</translation>
    </message>
    <message>
        <source>%1 against speed</source>
        <translation>%1 nach Geschwindigkeit</translation>
    </message>
    <message>
        <source>%1 asymmetry</source>
        <translation>%1, Asymmetrie</translation>
    </message>
    <message>
        <source>%1 asymmetry (by pass)</source>
        <translation>%1, Asymmetrie (je Durchgang)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 kann nicht %2 sein.</translation>
    </message>
    <message>
        <source>%1 does not cover the whole cycle.</source>
        <translation>%1 deckt nicht den ganzen Zyklus ab.</translation>
    </message>
    <message>
        <source>%1 files hold no clear date, so %2 is only the day on which they were saved. Check it, and set it under Trials.</source>
        <translation>%1 Dateien enthalten kein eindeutiges Datum; %2 ist nur der Tag, an dem sie gespeichert wurden. Prüfen Sie es und setzen Sie es unter Versuche.</translation>
    </message>
    <message>
        <source>%1 from the timed distance</source>
        <translation>%1 aus der Messstrecke</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 is given twice at %2 per cent.</source>
        <translation>%1 ist bei %2 Prozent doppelt angegeben.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>%1 is not a count of steps.</source>
        <translation>%1 ist keine Schrittzahl.</translation>
    </message>
    <message>
        <source>%1 is not a person's height.</source>
        <translation>%1 ist keine Körpergröße.</translation>
    </message>
    <message>
        <source>%1 is not drawn, as its model has other signs.</source>
        <translation>%1 wird nicht gezeichnet, da das Modell andere Vorzeichen hat.</translation>
    </message>
    <message>
        <source>%1 is not the number of a pass.</source>
        <translation>%1 ist keine Nummer eines Durchgangs.</translation>
    </message>
    <message>
        <source>%1 is too large for a time or a length.</source>
        <translation>%1 ist zu groß für eine Zeit oder eine Länge.</translation>
    </message>
    <message>
        <source>%1 is too large to compute with.</source>
        <translation>%1 ist zu groß, um damit zu rechnen.</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>%1 m/s lies outside the speeds walked, %2 to %3 m/s.</source>
        <translation>%1 m/s liegt außerhalb der gegangenen Geschwindigkeiten von %2 bis %3 m/s.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 of %2 trials</source>
        <translation>%1 von %2 Versuchen</translation>
    </message>
    <message>
        <source>%1 of trial %2</source>
        <translation>%1 von Versuch %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 am %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 variability</source>
        <translation>%1, Variabilität</translation>
    </message>
    <message>
        <source>%1 variability (all steps)</source>
        <translation>%1, Variabilität (alle Schritte)</translation>
    </message>
    <message>
        <source>%1 variability (sides pooled)</source>
        <translation>%1, Variabilität (Seiten gepoolt)</translation>
    </message>
    <message>
        <source>%1 was not used. %2</source>
        <translation>%1 wurde nicht verwendet. %2</translation>
    </message>
    <message>
        <source>%1 was not used: its times or places do not fit this file's.</source>
        <translation>%1 wurde nicht verwendet: Zeiten oder Positionen passen nicht zu dieser Datei.</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>%1, Bland-Altman</source>
        <translation>%1, Bland-Altman</translation>
    </message>
    <message>
        <source>%1, all bouts</source>
        <translation>%1, alle Episoden</translation>
    </message>
    <message>
        <source>%1, bouts of 10 to 30 s</source>
        <translation>%1, Episoden von 10 bis 30 s</translation>
    </message>
    <message>
        <source>%1, bouts over %2 s</source>
        <translation>%1, Episoden über %2 s</translation>
    </message>
    <message>
        <source>%1, by the sensor</source>
        <translation>%1, laut Sensor</translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation>%1, Byte %2</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, korrigiert</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <comment>an equation of a paper</comment>
        <translation>%1, Gl. %2</translation>
    </message>
    <message>
        <source>%1, eq. %2 and %3</source>
        <translation>%1, Gl. %2 und %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, von %2 bis %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a phase and its times</comment>
        <translation>%1, von %2 bis %3</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>%1, links</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>%1, meaningful</source>
        <translation>%1, bedeutsam</translation>
    </message>
    <message>
        <source>%1, part %2 of %3</source>
        <translation>%1, Teil %2 von %3</translation>
    </message>
    <message>
        <source>%1, plain pendulum</source>
        <translation>%1, einfaches Pendel</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, rechts</translation>
    </message>
    <message>
        <source>%1, section %2</source>
        <comment>a section of a paper</comment>
        <translation>%1, Abschnitt %2</translation>
    </message>
    <message>
        <source>%1, share of stride</source>
        <translation>%1, Anteil am Doppelschritt</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <comment>a table of a paper</comment>
        <translation>%1, Tabelle %2</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate contacts (strikes: %4, toe-offs: %5)</source>
        <translation>%1, Fersenaufsätze um %2 ms und Zehenablösungen um %3 ms verschoben, wie an sauberen Plattenkontakten gemessen (Aufsätze: %4, Ablösungen: %5)</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no clean plate contact</source>
        <translation>%1, Fersenaufsätze um %2 ms und Zehenablösungen um %3 ms verschoben (die üblichen Werte, da kein sauberer Plattenkontakt vorliegt)</translation>
    </message>
    <message>
        <source>%1. %2: %3.</source>
        <translation>%1. %2: %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 %3 % (%4).</source>
        <translation>%1: %2 %3 % (%4).</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: changed from “%2” to “%3”</source>
        <translation>%1: von „%2“ zu „%3“ geändert</translation>
    </message>
    <message>
        <source>%1: forward acceleration</source>
        <translation>%1: Vorwärtsbeschleunigung</translation>
    </message>
    <message>
        <source>%1: give %2 to %3 cm, or leave it empty.</source>
        <translation>%1: Geben Sie %2 bis %3 cm an, oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>%1: match with the template</source>
        <translation>%1: Ähnlichkeit mit der Vorlage</translation>
    </message>
    <message>
        <source>%1: some people have more tests than others, so only the first %2 of each are used.</source>
        <translation>%1: Manche Personen haben mehr Tests als andere, daher zählen von jeder nur die ersten %2.</translation>
    </message>
    <message>
        <source>%1: the people were not all measured with the same equipment, methods and settings.</source>
        <translation>%1: Nicht alle Personen wurden mit denselben Geräten, Methoden und Einstellungen gemessen.</translation>
    </message>
    <message>
        <source>%1: the template</source>
        <translation>%1: die Vorlage</translation>
    </message>
    <message>
        <source>%1: these people have no second test, and are left out: %2.</source>
        <translation>%1: Diese Personen haben keinen zweiten Test und werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1; read together with %2</source>
        <translation>%1; zusammen mit %2 gelesen</translation>
    </message>
    <message numerus="yes">
        <source>%n steps on video</source>
        <translation><numerusform>%n Schritt im Video</numerusform><numerusform>%n Schritte im Video</numerusform></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>&amp;Height (cm):</source>
        <translation>&amp;Körpergröße (cm):</translation>
    </message>
    <message>
        <source>&amp;Leg length (cm):</source>
        <translation>Bein&amp;länge (cm):</translation>
    </message>
    <message>
        <source>&amp;Mass (kg):</source>
        <translation>&amp;Gewicht (kg):</translation>
    </message>
    <message>
        <source>+1.96 SD</source>
        <translation>+1,96 SD</translation>
    </message>
    <message>
        <source>10 m walk</source>
        <translation>10-m-Gehtest</translation>
    </message>
    <message>
        <source>30 s chair stand</source>
        <translation>30-s-Aufstehtest</translation>
    </message>
    <message>
        <source>7:00 to 22:00</source>
        <translation>7:00 bis 22:00</translation>
    </message>
    <message>
        <source>95 % ellipse</source>
        <translation>95-%-Ellipse</translation>
    </message>
    <message>
        <source>95 % frequency</source>
        <translation>95-%-Frequenz</translation>
    </message>
    <message>
        <source>95 % frequency of sway</source>
        <translation>95-%-Frequenz der Schwankung</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>95 % interval, with the method's own error: %1</source>
        <translation>95-%-Intervall, mit dem Eigenfehler der Methode: %1</translation>
    </message>
    <message>
        <source>95 % interval, without the method's own error: %1</source>
        <translation>95-%-Intervall, ohne den Eigenfehler der Methode: %1</translation>
    </message>
    <message>
        <source>A C3D file has no room for so many events.</source>
        <translation>Eine C3D-Datei bietet keinen Platz für so viele Ereignisse.</translation>
    </message>
    <message>
        <source>A change in speed of 0.10 m/s or more is meaningful in older adults and after stroke (Perera 2006).</source>
        <translation>Eine Änderung der Geschwindigkeit ab 0,10 m/s ist bei Älteren und nach Schlaganfall bedeutsam (Perera 2006).</translation>
    </message>
    <message>
        <source>A condition of a balance test. Only stands under the same conditions are compared.</source>
        <translation>Eine Bedingung des Gleichgewichtstests. Verglichen wird nur Stehen unter gleichen Bedingungen.</translation>
    </message>
    <message>
        <source>A contact may be marked twice, or the times may have the wrong unit.</source>
        <translation>Vielleicht ist ein Kontakt doppelt markiert, oder die Zeiten haben die falsche Einheit.</translation>
    </message>
    <message>
        <source>A cost is how much worse the value is with the second task, as a share of that without.</source>
        <translation>Die Kosten geben an, um welchen Anteil der Wert mit Zweitaufgabe schlechter ist als ohne.</translation>
    </message>
    <message>
        <source>A day's total, averaged over the valid days.</source>
        <translation>Die Summe eines Tages, gemittelt über die gültigen Tage.</translation>
    </message>
    <message>
        <source>A foot is on the ground for %1 % of the stride, too little for walking.</source>
        <translation>Ein Fuß ist während %1 % des Doppelschritts am Boden, zu wenig für Gehen.</translation>
    </message>
    <message>
        <source>A foot is still early in its swing at its heel strikes. Check the events.</source>
        <translation>Ein Fuß ist bei seinen Fersenaufsätzen noch am Anfang der Schwungphase. Prüfen Sie die Ereignisse.</translation>
    </message>
    <message>
        <source>A foot that moves less has not stepped. The default is ours.</source>
        <translation>Ein Fuß, der sich weniger bewegt, hat keinen Schritt gemacht. Der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>A foot without a toe marker has no toe-offs.</source>
        <translation>Ein Fuß ohne Zehenmarker hat keine Zehenablösungen.</translation>
    </message>
    <message>
        <source>A foot's gyroscope and accelerometer do not agree on a level walk. Check their units and axes.</source>
        <translation>Gyroskop und Beschleunigungssensor eines Fußes ergeben zusammen kein ebenes Gehen. Prüfen Sie ihre Einheiten und Achsen.</translation>
    </message>
    <message>
        <source>A foot's recording has gaps during the strides.</source>
        <translation>Die Aufzeichnung eines Fußes hat Lücken während der Doppelschritte.</translation>
    </message>
    <message>
        <source>A foot's sensor does not come to rest in stance. Fix it firmly to the shoe.</source>
        <translation>Der Sensor eines Fußes kommt in der Standphase nicht zur Ruhe. Befestigen Sie ihn fest am Schuh.</translation>
    </message>
    <message>
        <source>A foot's signal is clipped. Record with a wider range.</source>
        <translation>Das Signal eines Fußes ist übersteuert. Zeichnen Sie mit einem größeren Messbereich auf.</translation>
    </message>
    <message>
        <source>A footfall without its foot or its time of first contact was left out, first in line %1.</source>
        <translation>Ein Fußkontakt ohne Seite oder Zeit des ersten Kontakts wurde ausgelassen, erstmals in Zeile %1.</translation>
    </message>
    <message>
        <source>A height of %1 could be in inches.</source>
        <translation>Eine Körpergröße von %1 könnte in Zoll angegeben sein.</translation>
    </message>
    <message>
        <source>A last contact that is not after its first contact was left out, first in line %1.</source>
        <translation>Ein letzter Kontakt, der nicht nach seinem ersten Kontakt liegt, wurde ausgelassen, erstmals in Zeile %1.</translation>
    </message>
    <message>
        <source>A long recording needs room in the temporary folder, which failed: %1.</source>
        <translation>Eine lange Aufnahme braucht Platz im temporären Ordner; das schlug fehl: %1.</translation>
    </message>
    <message>
        <source>A longer wait for the next heel strike ends the walk. The papers' value.</source>
        <translation>Bleibt der nächste Fersenaufsatz länger aus, endet die Gehsequenz. Wert der Publikationen.</translation>
    </message>
    <message>
        <source>A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.</source>
        <translation>Eine abgemessene Strecke (Moe-Nilssen 2004). Schrittlänge und Gehgeschwindigkeit werden daran kalibriert.</translation>
    </message>
    <message>
        <source>A pass has been moved since this report was made.</source>
        <translation>Seit der Erstellung dieses Berichts wurde ein Durchgang verschoben.</translation>
    </message>
    <message>
        <source>A percentage needs a mean above zero.</source>
        <translation>Für einen Prozentwert muss der Mittelwert über null liegen.</translation>
    </message>
    <message>
        <source>A person's like trials of one visit are pooled into one test, and n counts people. Values are mean ± SD. ICC(3,1) is the consistency of a single test (Shrout &amp; Fleiss 1979). SEM is the root of the residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three counts a shift that everyone shares, as from practice; p is the paired t test of that shift.</source>
        <translation>Gleichartige Versuche einer Person bei einem Termin werden zu einem Test zusammengefasst, und n zählt Personen. Die Werte sind Mittelwert ± SD. ICC(3,1) ist die Konsistenz eines einzelnen Tests (Shrout &amp; Fleiss 1979). SEM ist die Wurzel des mittleren Residuenquadrats. MDC ist 1,96 × √2 × SEM: Eine kleinere Veränderung kann Zufall sein. Keiner der drei Werte erfasst eine allen gemeinsame Verschiebung, etwa durch Übung; p stammt aus dem gepaarten t-Test dieser Verschiebung.</translation>
    </message>
    <message>
        <source>A point is a person, except in the first row, where it is a step.</source>
        <translation>Ein Punkt ist eine Person, nur in der ersten Reihe ein Schritt.</translation>
    </message>
    <message>
        <source>A quadratic passes through any three walks, so its uncertainty is not known.</source>
        <translation>Eine Parabel passt exakt durch drei beliebige Gehsequenzen; ihre Unsicherheit ist daher unbekannt.</translation>
    </message>
    <message>
        <source>A recording needs a column each for x, y and z; a list of events needs time_s, event and side.</source>
        <translation>Eine Aufzeichnung braucht je eine Spalte für x, y und z; eine Ereignisliste braucht time_s, event und side.</translation>
    </message>
    <message>
        <source>A row needs a recording and a person, and a visit if there is such a column.</source>
        <translation>Eine Zeile braucht eine Aufzeichnung und eine Person, und einen Termin, wenn es diese Spalte gibt.</translation>
    </message>
    <message>
        <source>A row needs a recording and one or two references.</source>
        <translation>Eine Zeile braucht eine Aufzeichnung und eine oder zwei Referenzen.</translation>
    </message>
    <message>
        <source>A row of %1 refers to a missing row of %2.</source>
        <translation>Eine Zeile von %1 verweist auf eine fehlende Zeile von %2.</translation>
    </message>
    <message>
        <source>A sensor does not move like a foot.</source>
        <translation>Ein Sensor bewegt sich nicht wie ein Fuß.</translation>
    </message>
    <message>
        <source>A sensor estimates single step lengths only roughly.</source>
        <translation>Ein Sensor schätzt einzelne Schrittlängen nur grob.</translation>
    </message>
    <message>
        <source>A session or a reference of this report has since been removed.</source>
        <translation>Eine Sitzung oder Referenz dieses Berichts wurde inzwischen entfernt.</translation>
    </message>
    <message>
        <source>A signal's number of samples is impossible.</source>
        <translation>Ein Signal hat eine unmögliche Anzahl von Abtastwerten.</translation>
    </message>
    <message>
        <source>A step count has no events.</source>
        <translation>Eine Schrittzahl enthält keine Ereignisse.</translation>
    </message>
    <message>
        <source>A step lasts from the other foot's heel strike to this foot's.</source>
        <translation>Ein Schritt dauert vom Fersenaufsatz des anderen Fußes bis zu dem dieses Fußes.</translation>
    </message>
    <message>
        <source>A step's speed is its length divided by its time.</source>
        <translation>Die Geschwindigkeit eines Schritts ist seine Länge geteilt durch seine Dauer.</translation>
    </message>
    <message>
        <source>A stride lasts from a heel strike to the same foot's next.</source>
        <translation>Ein Doppelschritt dauert von einem Fersenaufsatz bis zum nächsten desselben Fußes.</translation>
    </message>
    <message>
        <source>A test that was entered by hand cannot become another. Delete it, and enter the other.</source>
        <translation>Ein von Hand eingegebener Test kann nicht zu einem anderen werden. Löschen Sie ihn und geben Sie den anderen ein.</translation>
    </message>
    <message>
        <source>A turn was not found. Mark it to get this part.</source>
        <translation>Eine Wende wurde nicht gefunden. Markieren Sie sie, um diesen Teil zu erhalten.</translation>
    </message>
    <message>
        <source>A week needs three valid days, and this has fewer.</source>
        <translation>Eine Woche braucht drei gültige Tage; diese hat weniger.</translation>
    </message>
    <message>
        <source>ANCOVA, reference</source>
        <translation>ANCOVA, Referenz</translation>
    </message>
    <message>
        <source>ANCOVA, sensor</source>
        <translation>ANCOVA, Sensor</translation>
    </message>
    <message>
        <source>ANOVA, reference</source>
        <translation>ANOVA, Referenz</translation>
    </message>
    <message>
        <source>ANOVA, sensor</source>
        <translation>ANOVA, Sensor</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>AP</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (vorn)</translation>
    </message>
    <message>
        <source>AP (m/s²)</source>
        <translation>AP (m/s²)</translation>
    </message>
    <message>
        <source>About %1°, by the gyroscope.</source>
        <translation>Etwa %1°, laut Gyroskop.</translation>
    </message>
    <message>
        <source>Above normal: %1.</source>
        <translation>Über der Norm: %1.</translation>
    </message>
    <message>
        <source>Acceleration (m/s²)</source>
        <translation>Beschleunigung (m/s²)</translation>
    </message>
    <message>
        <source>Accept: %1</source>
        <translation>Akzeptieren: %1</translation>
    </message>
    <message>
        <source>Add the missed heel strike</source>
        <translation>Übersehenen Fersenaufsatz hinzufügen</translation>
    </message>
    <message>
        <source>Add the missed toe-off</source>
        <translation>Übersehene Zehenablösung hinzufügen</translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation>Hinzufügen: %1</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Betroffene Seite</translation>
    </message>
    <message>
        <source>After %1</source>
        <comment>a method that follows a paper</comment>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>After a pause</source>
        <translation>Nach einer Pause</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>Agreement cannot be judged from one person.</source>
        <translation>Anhand einer einzigen Person lässt sich die Übereinstimmung nicht beurteilen.</translation>
    </message>
    <message>
        <source>Agreement of single steps</source>
        <translation>Übereinstimmung einzelner Schritte</translation>
    </message>
    <message>
        <source>Agreement of three methods</source>
        <translation>Übereinstimmung dreier Methoden</translation>
    </message>
    <message>
        <source>Aid: %1</source>
        <translation>Gehhilfe: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Alle Gruppen</translation>
    </message>
    <message>
        <source>All heel strikes, those left out of the measures too.</source>
        <translation>Alle Fersenaufsätze, auch die nicht gewerteten.</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Alle Messgrößen</translation>
    </message>
    <message>
        <source>All of its sessions are here already, deleted or under another ID.</source>
        <translation>Alle ihre Sitzungen sind bereits hier, gelöscht oder unter einer anderen ID.</translation>
    </message>
    <message>
        <source>All rises in the recording.</source>
        <translation>Alle Aufstehvorgänge in der Aufzeichnung.</translation>
    </message>
    <message>
        <source>All samples have the same time.</source>
        <translation>Alle Abtastwerte haben dieselbe Zeit.</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Mehrdeutig</translation>
    </message>
    <message>
        <source>Ambiguous %1</source>
        <translation>Mehrdeutig %1</translation>
    </message>
    <message>
        <source>Ambiguous passes, which are left out: %1.</source>
        <translation>Mehrdeutige Durchgänge, die ausgelassen werden: %1.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. Each is compared at its likeliest place, which may be the wrong steps.</source>
        <translation>Mehrdeutige Durchgänge: %1 von %2. Jeder wird an seiner wahrscheinlichsten Position verglichen; das können die falschen Schritte sein.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. They are left out.</source>
        <translation>Mehrdeutige Durchgänge: %1 von %2. Sie werden ausgelassen.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1. Each is compared at its likeliest place, which may be the wrong steps. The list of recordings shows where they are.</source>
        <translation>Mehrdeutige Durchgänge: %1. Jeder wird an seiner wahrscheinlichsten Position verglichen; das können die falschen Schritte sein. Die Liste der Aufzeichnungen zeigt, wo sie vorkommen.</translation>
    </message>
    <message>
        <source>An effect is the difference as a share of the value without.</source>
        <translation>Ein Effekt ist der Unterschied als Anteil des Werts ohne.</translation>
    </message>
    <message>
        <source>An interval with * includes the method's own error. The others cover only the variation between steps.</source>
        <translation>Ein Intervall mit * enthält den Eigenfehler der Methode. Die übrigen erfassen nur die Streuung zwischen den Schritten.</translation>
    </message>
    <message>
        <source>Ankle angles</source>
        <translation>Sprunggelenkwinkel</translation>
    </message>
    <message>
        <source>Ankle inversion</source>
        <translation>Inversion</translation>
    </message>
    <message>
        <source>Ankle moment</source>
        <translation>Sprunggelenkmoment</translation>
    </message>
    <message>
        <source>Ankle moment, frontal</source>
        <translation>Sprunggelenkmoment, frontal</translation>
    </message>
    <message>
        <source>Ankle moment, sagittal</source>
        <translation>Sprunggelenkmoment, sagittal</translation>
    </message>
    <message>
        <source>Ankle power</source>
        <translation>Sprunggelenkleistung</translation>
    </message>
    <message>
        <source>Another detector</source>
        <translation>Anderer Detektor</translation>
    </message>
    <message>
        <source>Another program is writing this HDF5 file, or did not close it.</source>
        <translation>Ein anderes Programm schreibt diese HDF5-Datei gerade oder hat sie nicht geschlossen.</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>Anhang: %1</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefakt</translation>
    </message>
    <message>
        <source>As counted, or else those that are more than half done 30 s after the first began.</source>
        <translation>Wie gezählt, sonst jene, die 30 s nach Beginn des ersten mehr als halb vollendet sind.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Wie in der Publikation</translation>
    </message>
    <message>
        <source>As marked</source>
        <translation>Wie markiert</translation>
    </message>
    <message>
        <source>As the method does</source>
        <translation>Gemäß Methode</translation>
    </message>
    <message>
        <source>Ask for as much distance as possible, up and down a marked corridor. Rests are allowed, and the clock runs on. Use the same corridor each time.</source>
        <translation>Bitten Sie um eine möglichst lange Strecke, in einem markierten Gang auf und ab. Ruhepausen sind erlaubt, die Uhr läuft weiter. Verwenden Sie jedes Mal denselben Gang.</translation>
    </message>
    <message>
        <source>Ask for permission to write to it and to its folder.</source>
        <translation>Bitten Sie um Schreibrechte für die Datenbank und ihren Ordner.</translation>
    </message>
    <message>
        <source>Ask the other lab to export the patient again.</source>
        <translation>Bitten Sie das andere Labor, den Patienten erneut zu exportieren.</translation>
    </message>
    <message>
        <source>Ask whoever installed gaitdesk to add them.</source>
        <translation>Bitten Sie die Person, die gaitdesk installiert hat, sie zu ergänzen.</translation>
    </message>
    <message>
        <source>Asymmetry, by pass (Del Din)</source>
        <translation>Asymmetrie, je Durchgang (Del Din)</translation>
    </message>
    <message>
        <source>Asymmetry, overall (Godfrey)</source>
        <translation>Asymmetrie, gesamt (Godfrey)</translation>
    </message>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>Bei %1 s wurde er anders angelegt.</translation>
    </message>
    <message>
        <source>At %1 samples a second, events are timed less exactly, which inflates variability. Record at 50 or more.</source>
        <translation>Bei %1 Abtastwerten pro Sekunde sind die Zeitpunkte der Ereignisse ungenauer, was die Variabilität zu hoch ausfallen lässt. Zeichnen Sie mit mindestens 50 auf.</translation>
    </message>
    <message>
        <source>At most %1 steps of each side are drawn, evenly spread. The measures rest on all.</source>
        <translation>Je Seite sind höchstens %1 Schritte dargestellt, gleichmäßig verteilt. Die Messgrößen beruhen auf allen.</translation>
    </message>
    <message>
        <source>At the edge of normal: %1.</source>
        <translation>Am Rand der Norm: %1.</translation>
    </message>
    <message>
        <source>At the standard speed</source>
        <translation>Bei Standardgeschwindigkeit</translation>
    </message>
    <message>
        <source>At this age and sex, under %1 rises go with a risk of falling (CDC STEADI).</source>
        <translation>Bei diesem Alter und Geschlecht gehen weniger als %1 Aufstehvorgänge mit einem Sturzrisiko einher (CDC STEADI).</translation>
    </message>
    <message>
        <source>At under %1 Hz, much of this may be the sensors' own error.</source>
        <translation>Unter %1 Hz kann ein großer Teil davon der Eigenfehler der Sensoren sein.</translation>
    </message>
    <message>
        <source>Attach it again.</source>
        <translation>Fügen Sie sie erneut hinzu.</translation>
    </message>
    <message>
        <source>Attach the video “%1”</source>
        <translation>Video „%1“ anhängen</translation>
    </message>
    <message>
        <source>Autocorrelation, %1</source>
        <translation>Autokorrelation, %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic</source>
        <comment>kind of backup</comment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic result (%1)</source>
        <translation>Automatisches Ergebnis (%1)</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <comment>kind of backup</comment>
        <translation>Vor Wiederherstellung</translation>
    </message>
    <message>
        <source>Before an upgrade</source>
        <comment>kind of backup</comment>
        <translation>Vor Aktualisierung</translation>
    </message>
    <message>
        <source>Below normal: %1.</source>
        <translation>Unter der Norm: %1.</translation>
    </message>
    <message>
        <source>Belt speed</source>
        <translation>Bandgeschwindigkeit</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Beste Schätzung</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>Bester Treffer</translation>
    </message>
    <message>
        <source>Best speed</source>
        <translation>Beste Geschwindigkeit</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Better than on %2: %1.</source>
        <translation>Besser als am %2: %1.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>Bias %</source>
        <translation>Bias %</translation>
    </message>
    <message>
        <source>Bias (95 % CI)</source>
        <translation>Bias (95-%-KI)</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Body size</source>
        <translation>Körpermaße</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>sides of the body</comment>
        <translation>Beidseits</translation>
    </message>
    <message>
        <source>Both feet</source>
        <translation>Beide Füße</translation>
    </message>
    <message>
        <source>Bout length</source>
        <translation>Episodendauer</translation>
    </message>
    <message>
        <source>Bouts a day</source>
        <translation>Episoden pro Tag</translation>
    </message>
    <message>
        <source>Bring them back, or file them under the right patient.</source>
        <translation>Holen Sie sie zurück, oder ordnen Sie sie dem richtigen Patienten zu.</translation>
    </message>
    <message>
        <source>By detrended fluctuation analysis of the longest unbroken series of strides: 0.5 if they vary at random, toward 1 if long and short strides come in runs.</source>
        <translation>Per trendbereinigter Fluktuationsanalyse der längsten ununterbrochenen Folge von Doppelschritten: 0,5, wenn sie zufällig schwanken; gegen 1, wenn lange und kurze Doppelschritte in Serien auftreten.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>Laut Referenz</translation>
    </message>
    <message>
        <source>By sensor</source>
        <translation>Laut Sensor</translation>
    </message>
    <message>
        <source>By stopwatch or photocells. Without it, the distance is that of all the walks together.</source>
        <translation>Per Stoppuhr oder Lichtschranke. Ohne Zeitangabe gilt die Strecke für alle Gehsequenzen zusammen.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the first rise until the seat is reached after the fifth.</source>
        <translation>Laut Stoppuhr, sonst vom Beginn des ersten Aufstehens bis zum Erreichen des Sitzes nach dem fünften.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the rise to the end of sitting down.</source>
        <translation>Laut Stoppuhr, sonst vom Beginn des Aufstehens bis zum Ende des Hinsetzens.</translation>
    </message>
    <message>
        <source>By stopwatch, or else the time over which sway was measured.</source>
        <translation>Laut Stoppuhr, sonst die Zeit, über die die Schwankung gemessen wurde.</translation>
    </message>
    <message>
        <source>By tape, or else each minute's speed times its time spent walking, with turns at half speed.</source>
        <translation>Laut Maßband, sonst die Geschwindigkeit jeder Minute mal ihrer Gehzeit, Wenden mit halber Geschwindigkeit.</translation>
    </message>
    <message>
        <source>By the sensor</source>
        <translation>Laut Sensor</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart and do not overlap. They are of different walks or on different clocks, and are taken to start together.</source>
        <translation>Nach ihren eigenen Zeiten beginnen die beiden Fersendateien im Abstand von %1 s und überlappen sich nicht. Sie stammen von verschiedenen Gehsequenzen oder Uhren; es wird ein gemeinsamer Beginn angenommen.</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart. They are taken to be on one clock, and placed by it.</source>
        <translation>Nach ihren eigenen Zeiten beginnen die beiden Fersendateien im Abstand von %1 s. Es wird eine gemeinsame Uhr angenommen, nach der sie ausgerichtet werden.</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>Kadenz</translation>
    </message>
    <message>
        <source>Cadence by autocorrelation</source>
        <translation>Kadenz per Autokorrelation</translation>
    </message>
    <message>
        <source>Cadence from the dominant period of vertical acceleration.</source>
        <translation>Die Kadenz aus der dominanten Periode der vertikalen Beschleunigung.</translation>
    </message>
    <message>
        <source>Change its side to left</source>
        <translation>Seite auf links ändern</translation>
    </message>
    <message>
        <source>Change its side to right</source>
        <translation>Seite auf rechts ändern</translation>
    </message>
    <message>
        <source>Change kind: %1</source>
        <translation>Art ändern: %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Verändert</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Characteristics on the same steps</source>
        <translation>Merkmale derselben Schritte</translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation>Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>Check that both files are from the same recording.</source>
        <translation>Prüfen Sie, ob beide Dateien zur selben Aufzeichnung gehören.</translation>
    </message>
    <message>
        <source>Check that it is the file of this walk.</source>
        <translation>Prüfen Sie, ob es die Datei dieser Gehsequenz ist.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may read it.</source>
        <translation>Prüfen Sie, ob sie vorhanden ist und ob Sie sie lesen dürfen.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may use it.</source>
        <translation>Prüfen Sie, ob sie vorhanden ist und ob Sie sie verwenden dürfen.</translation>
    </message>
    <message>
        <source>Check that its folder exists, has room and may be written to, and that no other program has the file open.</source>
        <translation>Prüfen Sie, ob der Ordner existiert, genug Platz bietet und beschreibbar ist und ob kein anderes Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
        <source>Check that low, mean and high rise in that order, as do the ages, and that the SD is not negative.</source>
        <translation>Prüfen Sie, ob low, mean und high in dieser Reihenfolge ansteigen, ebenso die Altersangaben, und ob die SD nicht negativ ist.</translation>
    </message>
    <message>
        <source>Check that the disk is not full and that the network drive, if any, is connected.</source>
        <translation>Prüfen Sie, ob der Datenträger noch Platz hat und ob gegebenenfalls das Netzlaufwerk verbunden ist.</translation>
    </message>
    <message>
        <source>Check that you may read it, and that no other program has locked it.</source>
        <translation>Prüfen Sie, ob Sie sie lesen dürfen und ob kein anderes Programm sie gesperrt hat.</translation>
    </message>
    <message>
        <source>Check the belt speed: it is in m/s, which is km/h divided by 3.6.</source>
        <translation>Prüfen Sie die Bandgeschwindigkeit: Sie wird in m/s angegeben, also km/h geteilt durch 3,6.</translation>
    </message>
    <message>
        <source>Check the file's unit of length and its rate.</source>
        <translation>Prüfen Sie die Längeneinheit und die Rate der Datei.</translation>
    </message>
    <message>
        <source>Check the printer, or export the report as a PDF.</source>
        <translation>Prüfen Sie den Drucker, oder exportieren Sie den Bericht als PDF.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of acceleration.</source>
        <translation>Prüfen Sie die Abtastrate (--rate) und die Einheit der Beschleunigung.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of the times.</source>
        <translation>Prüfen Sie die Abtastrate (--rate) und die Einheit der Zeiten.</translation>
    </message>
    <message>
        <source>Check the timed distance, in metres, and its time, in seconds.</source>
        <translation>Prüfen Sie die Messstrecke in Metern und ihre Zeit in Sekunden.</translation>
    </message>
    <message>
        <source>Check the times in the file, or export it in shorter parts.</source>
        <translation>Prüfen Sie die Zeiten in der Datei, oder exportieren Sie sie in kürzeren Teilen.</translation>
    </message>
    <message>
        <source>Choose a database, or type a name for a new one</source>
        <translation>Datenbank wählen oder Namen für eine neue eingeben</translation>
    </message>
    <message>
        <source>Choose a place where you may write, and where no file has this name.</source>
        <translation>Wählen Sie einen Ort, an dem Sie schreiben dürfen und an dem keine Datei diesen Namen trägt.</translation>
    </message>
    <message>
        <source>Choose among %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Choose another backup.</source>
        <translation>Wählen Sie eine andere Sicherung.</translation>
    </message>
    <message>
        <source>Choose another file, or a new name.</source>
        <translation>Wählen Sie eine andere Datei oder einen neuen Namen.</translation>
    </message>
    <message>
        <source>Choose another from the list.</source>
        <translation>Wählen Sie einen anderen aus der Liste.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Choose from these: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Choose one by its name or its number (--part).</source>
        <translation>Wählen Sie einen nach Name oder Nummer (--part).</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>Wählen Sie eine davon: %1.</translation>
    </message>
    <message>
        <source>Choose other markers</source>
        <translation>Andere Marker wählen</translation>
    </message>
    <message>
        <source>Choose that video, or attach this one as a new video.</source>
        <translation>Wählen Sie jenes Video oder hängen Sie dieses als neues an.</translation>
    </message>
    <message>
        <source>Choose the file that holds the recording.</source>
        <translation>Wählen Sie die Datei, die die Aufzeichnung enthält.</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Manuell gewählt</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>Clinic, %1</source>
        <translation>Klinik, %1</translation>
    </message>
    <message>
        <source>Clinician's comment</source>
        <translation>Klinischer Kommentar</translation>
    </message>
    <message>
        <source>Close it there and try again, or choose another name.</source>
        <translation>Schließen Sie sie dort und versuchen Sie es erneut, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Close it there, or export the recording again.</source>
        <translation>Schließen Sie sie dort, oder exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, which is not a number.</source>
        <translation>Spalte %1 enthält „%2“; das ist keine Zahl.</translation>
    </message>
    <message>
        <source>Column %1 is empty, where a number is needed.</source>
        <translation>Spalte %1 ist leer, muss aber eine Zahl enthalten.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the rate (--rate).</source>
        <translation>Die Spalte „%1“ hat keine Einheit; die wahrscheinlichste ergibt %2 Hz. Falls das falsch ist, geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a minute. If that is wrong, state the rate (--rate).</source>
        <translation>Die Spalte „%1“ hat keine Einheit. Die wahrscheinlichste ergibt %2 Hz und damit einen Rhythmus von etwa %3 pro Minute. Falls das falsch ist, geben Sie die Rate an (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would have only %3 steps a minute.</source>
        <translation>Die Spalte „%1“ hat keine Einheit. Die wahrscheinlichste ergibt %2 Hz, doch dann hätte der Gang nur %3 Schritte pro Minute.</translation>
    </message>
    <message>
        <source>Column “%1” holds “%2”, which is not a number.</source>
        <translation>Die Spalte „%1“ enthält „%2“; das ist keine Zahl.</translation>
    </message>
    <message>
        <source>Common definition</source>
        <translation>Übliche Definition</translation>
    </message>
    <message>
        <source>Comparison with a reference</source>
        <translation>Vergleich mit einer Referenz</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Beurteilung</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Condition × system</source>
        <translation>Bedingung × System</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Conditions side by side</source>
        <translation>Bedingungen im Vergleich</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Erkennungssicherheit</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Copy it from the camera again, or convert it to MP4.</source>
        <translation>Kopieren Sie es erneut von der Kamera oder wandeln Sie es in MP4 um.</translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation>Kopieren Sie sie erneut, oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>Copy or export the trial again.</source>
        <translation>Kopieren oder exportieren Sie den Versuch erneut.</translation>
    </message>
    <message>
        <source>Copy the file to this computer and try again.</source>
        <translation>Kopieren Sie die Datei auf diesen Computer und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Copy the video from the camera again.</source>
        <translation>Kopieren Sie das Video erneut von der Kamera.</translation>
    </message>
    <message>
        <source>Correct the cell or delete the row.</source>
        <translation>Korrigieren Sie die Zelle, oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Correct the cell or empty it.</source>
        <translation>Korrigieren oder leeren Sie die Zelle.</translation>
    </message>
    <message>
        <source>Correct the cell, or empty it if the value is missing.</source>
        <translation>Korrigieren Sie die Zelle, oder leeren Sie sie, wenn der Wert fehlt.</translation>
    </message>
    <message>
        <source>Correct the names, or state the unit of all three (--units).</source>
        <translation>Korrigieren Sie die Namen, oder geben Sie die Einheit für alle drei an (--units).</translation>
    </message>
    <message>
        <source>Correct the row or delete it.</source>
        <translation>Korrigieren oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Correct the row, or split the file at this line.</source>
        <translation>Korrigieren Sie die Zeile, oder teilen Sie die Datei an dieser Zeile.</translation>
    </message>
    <message>
        <source>Corrected events</source>
        <translation>Korrigierte Ereignisse</translation>
    </message>
    <message>
        <source>Corrected pendulum</source>
        <translation>Korrigiertes Pendel</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Count again: %1</source>
        <translation>Wieder werten: %1</translation>
    </message>
    <message>
        <source>Count trial %1 in the results</source>
        <translation>Versuch %1 in die Ergebnisse aufnehmen</translation>
    </message>
    <message>
        <source>Counts are of heel strikes; the error is that of step time.</source>
        <translation>Gezählt sind Fersenaufsätze; der Fehler ist der der Schrittdauer.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Cut into %1 trials</source>
        <translation>In %1 Versuche teilen</translation>
    </message>
    <message>
        <source>Cut into trials</source>
        <translation>In Versuche teilen</translation>
    </message>
    <message>
        <source>Cut sections at</source>
        <translation>Segmente schneiden bei</translation>
    </message>
    <message>
        <source>Cuts a continuous walk into passes by counting steps (Godfrey 2015).</source>
        <translation>Teilt durchgehendes Gehen durch Zählen der Schritte in Durchgänge (Godfrey 2015).</translation>
    </message>
    <message>
        <source>Cutting…</source>
        <translation>Wird geteilt…</translation>
    </message>
    <message>
        <source>Cycles: %1 left, %2 right.</source>
        <translation>Zyklen: %1 links, %2 rechts.</translation>
    </message>
    <message>
        <source>Daily life</source>
        <translation>Alltag</translation>
    </message>
    <message>
        <source>Damaged blocks were left out: %1 of %2, the first at byte %3.</source>
        <translation>Beschädigte Blöcke wurden ausgelassen: %1 von %2, der erste bei Byte %3.</translation>
    </message>
    <message>
        <source>Damaged or cut-off records were left out. Bytes lost: %1 of %2.</source>
        <translation>Beschädigte oder abgeschnittene Datensätze wurden ausgelassen. Verlorene Bytes: %1 von %2.</translation>
    </message>
    <message>
        <source>Damaged pages were left out: %1 of %2.</source>
        <translation>Beschädigte Datenseiten wurden ausgelassen: %1 von %2.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>Days with over 12 hours of wear between 7:00 and 22:00. A week needs three.</source>
        <translation>Tage mit über 12 Stunden Tragezeit zwischen 7:00 und 22:00 Uhr. Eine Woche braucht drei.</translation>
    </message>
    <message>
        <source>Del Din 2016 brought all recordings to 50 Hz, so that devices compare.</source>
        <translation>Del Din 2016 brachte alle Aufzeichnungen auf 50 Hz, damit Geräte vergleichbar sind.</translation>
    </message>
    <message>
        <source>Delete the unlabelled trajectories, and export the trial again.</source>
        <translation>Löschen Sie die unbenannten Trajektorien und exportieren Sie den Versuch erneut.</translation>
    </message>
    <message>
        <source>Delete: %1</source>
        <translation>Löschen: %1</translation>
    </message>
    <message>
        <source>Deleted records can be brought back in the Patient menu.</source>
        <translation>Gelöschte Einträge lassen sich über das Menü „Patient“ zurückholen.</translation>
    </message>
    <message>
        <source>Detect at 50 Hz</source>
        <translation>Bei 50 Hz erkennen</translation>
    </message>
    <message>
        <source>Detected with</source>
        <translation>Erkannt mit</translation>
    </message>
    <message>
        <source>Detrended fluctuation of stride time</source>
        <translation>Trendbereinigte Fluktuation der Doppelschrittdauer</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Distance by tape</source>
        <translation>Strecke laut Maßband</translation>
    </message>
    <message>
        <source>Distance in each minute</source>
        <translation>Strecke in jeder Minute</translation>
    </message>
    <message>
        <source>Distance in minute %1</source>
        <translation>Strecke in Minute %1</translation>
    </message>
    <message>
        <source>Distance in six minutes</source>
        <translation>Strecke in sechs Minuten</translation>
    </message>
    <message>
        <source>Distance in two minutes</source>
        <translation>Strecke in zwei Minuten</translation>
    </message>
    <message>
        <source>Do both systems find the same difference?</source>
        <translation>Finden beide Systeme denselben Unterschied?</translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation>Unterscheiden sich die Gruppen?</translation>
    </message>
    <message>
        <source>Does the sensor's error depend on the condition?</source>
        <translation>Hängt der Fehler des Sensors von der Bedingung ab?</translation>
    </message>
    <message>
        <source>Does the signal explain the error?</source>
        <translation>Erklärt das Signal den Fehler?</translation>
    </message>
    <message>
        <source>Dorsiflex.</source>
        <translation>Dorsalext.</translation>
    </message>
    <message>
        <source>Dorsiflexion</source>
        <translation>Dorsalextension</translation>
    </message>
    <message>
        <source>Double support</source>
        <translation>Doppelstandphase</translation>
    </message>
    <message>
        <source>Double support is the time in a stride that both feet are on the ground, its two phases together.</source>
        <translation>Die Doppelstandphase ist die Zeit im Doppelschritt, in der beide Füße Bodenkontakt haben, beide Teilphasen zusammen.</translation>
    </message>
    <message>
        <source>Doubtful steps that the review left open: %1.</source>
        <translation>Bei der Prüfung offen gebliebene fragliche Schritte: %1.</translation>
    </message>
    <message>
        <source>Download or export the recording again.</source>
        <translation>Laden Sie die Aufzeichnung erneut herunter, oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Download the real file.</source>
        <translation>Laden Sie die eigentliche Datei herunter.</translation>
    </message>
    <message>
        <source>Download the recording again, with the raw data.</source>
        <translation>Laden Sie die Aufzeichnung erneut herunter, mit den Rohdaten.</translation>
    </message>
    <message>
        <source>Download the recording from the device again.</source>
        <translation>Laden Sie die Aufzeichnung erneut vom Gerät herunter.</translation>
    </message>
    <message>
        <source>Downsamples before step length and the signal's measures, as Del Din 2016 does.</source>
        <translation>Senkt die Abtastrate vor der Berechnung der Schrittlänge und der Messgrößen des Signals, wie bei Del Din 2016.</translation>
    </message>
    <message>
        <source>Dragged</source>
        <translation>Verschoben</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Drift (ppm)</translation>
    </message>
    <message>
        <source>Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the last step, and found the first event the least exact.</source>
        <translation>Verwirft den ersten und den letzten Fersenaufsatz jeder Gehsequenz. Micó-Amigo 2016 ließ den letzten Schritt aus und fand das erste Ereignis am ungenauesten.</translation>
    </message>
    <message>
        <source>Dual task</source>
        <translation>Dual Task</translation>
    </message>
    <message>
        <source>Dual-task cost</source>
        <translation>Dual-Task-Kosten</translation>
    </message>
    <message>
        <source>EMG</source>
        <translation>EMG</translation>
    </message>
    <message>
        <source>EMG on the left shows no bursts, and may not have been connected: %1.</source>
        <translation>Das EMG links zeigt keine Aktivitätsphasen und war vielleicht nicht angeschlossen: %1.</translation>
    </message>
    <message>
        <source>EMG on the right shows no bursts, and may not have been connected: %1.</source>
        <translation>Das EMG rechts zeigt keine Aktivitätsphasen und war vielleicht nicht angeschlossen: %1.</translation>
    </message>
    <message>
        <source>Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS of the bars (Baker 2009). Lower is nearer to normal, and healthy people do not score 0.</source>
        <translation>Jeder Balken ist der RMS-Abstand einer mittleren Kurve von der von „%1“, und der Score ist der RMS der Balken (Baker 2009). Niedriger ist näher an der Norm; auch Gesunde erreichen nicht 0.</translation>
    </message>
    <message>
        <source>Each characteristic is computed from the steps that both systems have. A person's recordings under one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.</source>
        <translation>Jedes Merkmal wird aus den Schritten berechnet, die beide Systeme erfasst haben. Die Aufzeichnungen einer Person unter einer Bedingung werden gemittelt; n zählt also Personen. Werte sind Mittelwert ± SD, Differenzen sind Sensor − Referenz. Prozentwerte beziehen sich auf den Mittelwert beider Systeme, und LoA % entspricht 1,96 SD. Der p-Wert eines Bias stammt aus dem gepaarten t-Test (t) oder, wenn der Shapiro-Wilk-Test die Normalverteilung bei 0,05 verwirft, aus dem Wilcoxon-Vorzeichen-Rang-Test (W); W ist bei weniger als 50 Paaren ohne Bindung oder Null exakt, sonst normalapproximiert mit Stetigkeitskorrektur. Kein p-Wert ist für multiples Testen korrigiert. Die Einstufungen folgen Godfrey: ausgezeichnet, gut und mäßig ab einem ICC von 0,9, 0,75 und 0,5 oder bei LoA unter 5, 10 und 50 %.</translation>
    </message>
    <message>
        <source>Each side is its mean ± 1 SD, and upright lines mark toe-off.</source>
        <translation>Jede Seite ist Mittelwert ± 1 SD; senkrechte Linien markieren die Zehenablösung.</translation>
    </message>
    <message>
        <source>Each ticked walk begins a new trial. The whole recording is kept, but left out of the results.</source>
        <translation>Jede gewählte Gehstrecke beginnt einen neuen Versuch. Die ganze Aufzeichnung bleibt erhalten, zählt aber nicht zu den Ergebnissen.</translation>
    </message>
    <message>
        <source>Each trial counts as a test by itself. Repeats within a day usually differ less than visits do, and their MDC is then too small to judge change between visits.</source>
        <translation>Jeder Versuch zählt als eigener Test. Wiederholungen an einem Tag weichen meist weniger ab als Termine; ihre MDC ist dann zu klein, um Veränderungen zwischen Terminen zu beurteilen.</translation>
    </message>
    <message>
        <source>Effect of footwear</source>
        <translation>Effekt der Schuhe</translation>
    </message>
    <message>
        <source>Effect of medication</source>
        <translation>Effekt der Medikation</translation>
    </message>
    <message>
        <source>Effect of the aid</source>
        <translation>Effekt der Gehhilfe</translation>
    </message>
    <message>
        <source>Empty rows among the samples were passed over: %1. If they stand for lost samples, the steps around them come out too short.</source>
        <translation>Übersprungene leere Zeilen zwischen den Abtastwerten: %1. Falls sie für verlorene Abtastwerte stehen, fällt die Dauer der Schritte dort zu kurz aus.</translation>
    </message>
    <message>
        <source>Error (ms)</source>
        <translation>Fehler (ms)</translation>
    </message>
    <message>
        <source>Even</source>
        <comment>harmonics</comment>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Events edited</source>
        <translation>Bearbeitete Ereignisse</translation>
    </message>
    <message>
        <source>Events file</source>
        <translation>Ereignisdatei</translation>
    </message>
    <message>
        <source>Events from a file</source>
        <translation>Ereignisse aus einer Datei</translation>
    </message>
    <message>
        <source>Events out of order</source>
        <translation>Falsche Reihenfolge</translation>
    </message>
    <message>
        <source>Events stored in the file</source>
        <translation>In der Datei gespeicherte Ereignisse</translation>
    </message>
    <message>
        <source>Every block of samples in this Axivity file is damaged.</source>
        <translation>Alle Datenblöcke dieser Axivity-Datei sind beschädigt.</translation>
    </message>
    <message>
        <source>Every sample lacks its time or one of its three axes.</source>
        <translation>Jedem Abtastwert fehlt die Zeit oder eine der drei Achsen.</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Exclude %1 (%2)</source>
        <translation>Ausschließen: %1 (%2)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Export a shorter part of the trial, or leave out its model outputs.</source>
        <translation>Exportieren Sie einen kürzeren Teil des Versuchs, oder lassen Sie die Modellausgaben weg.</translation>
    </message>
    <message>
        <source>Export a table with the time and each foot's total force, in columns named “time”, “left force” and “right force”.</source>
        <translation>Exportieren Sie eine Tabelle mit der Zeit und der Gesamtkraft jedes Fußes, in Spalten namens „time“, „left force“ und „right force“.</translation>
    </message>
    <message>
        <source>Export fewer markers or a shorter part of the trial.</source>
        <translation>Exportieren Sie weniger Marker oder einen kürzeren Teil des Versuchs.</translation>
    </message>
    <message>
        <source>Export it again from Consensys, calibrated and with an accelerometer selected.</source>
        <translation>Exportieren Sie erneut aus Consensys, kalibriert und mit ausgewähltem Beschleunigungssensor.</translation>
    </message>
    <message>
        <source>Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected.</source>
        <translation>Exportieren Sie erneut und wählen Sie dabei die Beschleunigung aus (Acc_X, Acc_Y, Acc_Z).</translation>
    </message>
    <message>
        <source>Export it again with the accelerometer's channels selected.</source>
        <translation>Exportieren Sie erneut, und wählen Sie dabei die Kanäle des Beschleunigungssensors aus.</translation>
    </message>
    <message>
        <source>Export it again with the section Trajectories.</source>
        <translation>Exportieren Sie erneut mit dem Abschnitt „Trajectories“.</translation>
    </message>
    <message>
        <source>Export it again, with a row for each sample and only the sensors that you need.</source>
        <translation>Exportieren Sie sie erneut, mit einer Zeile je Abtastwert und nur den benötigten Sensoren.</translation>
    </message>
    <message>
        <source>Export it as calibrated CSV with the maker's software; for a Shimmer card log, that is Consensys.</source>
        <translation>Exportieren Sie sie mit der Software des Herstellers als kalibrierte CSV-Datei; bei Daten von der Shimmer-Speicherkarte ist das Consensys.</translation>
    </message>
    <message>
        <source>Export it in shorter parts.</source>
        <translation>Exportieren Sie sie in kürzeren Teilen.</translation>
    </message>
    <message>
        <source>Export one patient's tests at a time.</source>
        <translation>Exportieren Sie jeweils nur die Tests eines Patienten.</translation>
    </message>
    <message>
        <source>Export the events as CSV instead.</source>
        <translation>Exportieren Sie die Ereignisse stattdessen als CSV.</translation>
    </message>
    <message>
        <source>Export the footfall detail with the first and last contact times, or the raw signals.</source>
        <translation>Exportieren Sie die einzelnen Fußkontakte mit den Zeiten des ersten und letzten Kontakts, oder die Rohsignale.</translation>
    </message>
    <message>
        <source>Export the forces or pressures of both insoles, with the header.</source>
        <translation>Exportieren Sie die Kräfte oder Drücke beider Messsohlen mit dem Dateikopf.</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Patient exportieren</translation>
    </message>
    <message>
        <source>Export the raw data from ActiLife as CSV.</source>
        <translation>Exportieren Sie die Rohdaten aus ActiLife als CSV.</translation>
    </message>
    <message>
        <source>Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ).</source>
        <translation>Exportieren Sie die Rohdaten. Falls die Zeiten falsch sind, geben Sie die Abtastrate an (--rate HZ).</translation>
    </message>
    <message>
        <source>Export the recording again, as HDF5 or as CSV.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut, als HDF5 oder als CSV.</translation>
    </message>
    <message>
        <source>Export the recording again, with one row for each sample.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut, mit einer Zeile je Abtastwert.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>Export the table again with decimal points, or with semicolons between the cells.</source>
        <translation>Exportieren Sie die Tabelle erneut mit Dezimalpunkten oder mit Semikolons zwischen den Zellen.</translation>
    </message>
    <message>
        <source>Export the take again with Markers switched on.</source>
        <translation>Exportieren Sie den Take erneut mit eingeschalteter Option „Markers“.</translation>
    </message>
    <message>
        <source>Export the test again with its footfall detail, not only the summary.</source>
        <translation>Exportieren Sie den Test erneut mit den einzelnen Fußkontakten, nicht nur mit der Zusammenfassung.</translation>
    </message>
    <message>
        <source>Export the trial again with its markers.</source>
        <translation>Exportieren Sie den Versuch erneut mit seinen Markern.</translation>
    </message>
    <message>
        <source>Export the trial again with the data type 3D.</source>
        <translation>Exportieren Sie den Versuch erneut mit dem Datentyp 3D.</translation>
    </message>
    <message>
        <source>Export the trial as C3D with heel and toe markers, or the raw acceleration of the sensor on the pelvis.</source>
        <translation>Exportieren Sie den Versuch als C3D mit Fersen- und Zehenmarkern, oder die Rohbeschleunigung des Sensors am Becken.</translation>
    </message>
    <message>
        <source>Export the trial with acceleration, footswitches or markers.</source>
        <translation>Exportieren Sie den Versuch mit Beschleunigung, Fußschaltern oder Markern.</translation>
    </message>
    <message>
        <source>Exporting the patient…</source>
        <translation>Patient wird exportiert…</translation>
    </message>
    <message>
        <source>Extract the recording from the device again.</source>
        <translation>Lesen Sie die Aufzeichnung erneut aus dem Gerät aus.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Augen</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Augen geschlossen</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Augen offen</translation>
    </message>
    <message>
        <source>False</source>
        <comment>events that the sensor found and the reference did not</comment>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Signalmerkmal</translation>
    </message>
    <message>
        <source>Features of the vertical acceleration, correlated with sensor − reference in step-time variability (Del Din 2016, table IV). Counts are per pass, so they grow with its length.</source>
        <translation>Merkmale der vertikalen Beschleunigung, korreliert mit Sensor − Referenz bei der Variabilität der Schrittdauer (Del Din 2016, Tabelle IV). Anzahlen gelten je Durchgang und wachsen daher mit dessen Länge.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Füße</translation>
    </message>
    <message>
        <source>Feet against pelvis (Zeni 2008)</source>
        <translation>Füße relativ zum Becken (Zeni 2008)</translation>
    </message>
    <message>
        <source>Feet apart</source>
        <translation>Füße auseinander</translation>
    </message>
    <message>
        <source>Feet together</source>
        <translation>Füße zusammen</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weiblich</translation>
    </message>
    <message>
        <source>Fewer than six people say little about agreement; read the intervals, not the ratings: %1.</source>
        <translation>Weniger als sechs Personen sagen wenig über die Übereinstimmung aus; beachten Sie die Intervalle, nicht die Einstufungen: %1.</translation>
    </message>
    <message>
        <source>Fewest steps in a walk</source>
        <translation>Mindestschritte je Gehsequenz</translation>
    </message>
    <message>
        <source>File under a patient</source>
        <translation>Einem Patienten zuordnen</translation>
    </message>
    <message>
        <source>File under another patient</source>
        <translation>Einem anderen Patienten zuordnen</translation>
    </message>
    <message>
        <source>Fill in left_heel and right_heel.</source>
        <translation>Füllen Sie left_heel und right_heel aus.</translation>
    </message>
    <message>
        <source>Fill in mean, low or high.</source>
        <translation>Füllen Sie mean, low oder high aus.</translation>
    </message>
    <message>
        <source>Filtered V</source>
        <translation>V gefiltert</translation>
    </message>
    <message>
        <source>Firm floor</source>
        <translation>Fester Boden</translation>
    </message>
    <message>
        <source>First derivative</source>
        <translation>Erste Ableitung</translation>
    </message>
    <message>
        <source>First foot</source>
        <translation>Erster Fuß</translation>
    </message>
    <message>
        <source>First of the walk</source>
        <translation>Erster der Gehsequenz</translation>
    </message>
    <message>
        <source>First test</source>
        <translation>Erster Test</translation>
    </message>
    <message>
        <source>First wavelet derivative: heel strikes at its maxima</source>
        <translation>Erste Wavelet-Ableitung: Fersenaufsätze an ihren Maxima</translation>
    </message>
    <message>
        <source>Fitted to the steps</source>
        <translation>An Schritte angepasst</translation>
    </message>
    <message>
        <source>Five-times sit-to-stand</source>
        <translation>Fünfmal-Aufstehtest</translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation>Fester Abstand</translation>
    </message>
    <message>
        <source>Fixed wavelet width</source>
        <translation>Feste Wavelet-Breite</translation>
    </message>
    <message>
        <source>Flattest AP</source>
        <translation>AP am flachsten</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>Schaumstoff</translation>
    </message>
    <message>
        <source>Foot pitch</source>
        <translation>Fußneigung</translation>
    </message>
    <message>
        <source>Foot pitch at heel strike</source>
        <translation>Fußneigung beim Fersenaufsatz</translation>
    </message>
    <message>
        <source>Foot pitch at toe-off</source>
        <translation>Fußneigung bei der Zehenablösung</translation>
    </message>
    <message>
        <source>Foot progr.</source>
        <translation>Fußprogr.</translation>
    </message>
    <message>
        <source>Foot progression</source>
        <translation>Fußprogression</translation>
    </message>
    <message>
        <source>Footswitch</source>
        <translation>Fußschalter</translation>
    </message>
    <message>
        <source>Footswitches</source>
        <translation>Fußschalter</translation>
    </message>
    <message>
        <source>Footswitches or insoles</source>
        <translation>Fußschalter oder Messsohlen</translation>
    </message>
    <message>
        <source>For a study that began with that version, whose speeds are less exact.</source>
        <translation>Für eine Studie, die mit jener Version begonnen hat; deren Geschwindigkeiten sind weniger genau.</translation>
    </message>
    <message>
        <source>For people with Parkinson's disease. Steps in a freeze are left out of the measures.</source>
        <translation>Für Menschen mit Morbus Parkinson. Schritte im Freezing gehen nicht in die Messgrößen ein.</translation>
    </message>
    <message>
        <source>For some events (%1) the markers show another foot than the forces' column names.</source>
        <translation>Bei einigen Ereignissen (%1) zeigen die Marker einen anderen Fuß als die Spaltennamen der Kräfte.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.</source>
        <translation>Kraftmessplatte %1 wurde ausgelassen: Sie ist vom Typ %2; lesbar sind die Typen 1 bis 4.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its analog channels are not in the file.</source>
        <translation>Kraftmessplatte %1 wurde ausgelassen: Ihre Analogkanäle fehlen in der Datei.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its calibration matrix is missing.</source>
        <translation>Kraftmessplatte %1 wurde ausgelassen: Ihre Kalibriermatrix fehlt.</translation>
    </message>
    <message>
        <source>Force plates</source>
        <translation>Kraftmessplatten</translation>
    </message>
    <message>
        <source>Force threshold</source>
        <translation>Kraftschwelle</translation>
    </message>
    <message>
        <source>Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).</source>
        <translation>Kräfte bezogen auf das Körpergewicht brauchen das Gewicht. Geben Sie es für den Termin ein (--set mass_kg=).</translation>
    </message>
    <message>
        <source>Forward force</source>
        <translation>Kraft nach vorn</translation>
    </message>
    <message>
        <source>Found from the markers.</source>
        <translation>Aus den Markern ermittelt.</translation>
    </message>
    <message>
        <source>Frame %1 is damaged.</source>
        <translation>Bild %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Free some space and try again.</source>
        <translation>Geben Sie Speicherplatz frei und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Free some space on that disk. A week takes up to 1.5 GB.</source>
        <translation>Schaffen Sie Platz auf diesem Laufwerk. Eine Woche braucht bis zu 1,5 GB.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <comment>of gait</comment>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezes of a few seconds are mostly missed, and close ones are joined. Add any that you saw.</source>
        <translation>Episoden von wenigen Sekunden werden meist übersehen und nahe beieinander liegende verbunden. Ergänzen Sie, was Sie gesehen haben.</translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.</source>
        <translation>Freezing lässt sich nur mit einem Sensor am unteren Rücken finden, der mindestens 25 Werte pro Sekunde aufzeichnet.</translation>
    </message>
    <message>
        <source>Freezing episodes</source>
        <translation>Freezing-Episoden</translation>
    </message>
    <message>
        <source>Freezing of gait</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing was not looked for.</source>
        <translation>Nach Freezing wurde nicht gesucht.</translation>
    </message>
    <message>
        <source>From a lower-back sensor, an asymmetry under %1 s may be the detector's own.</source>
        <translation>Bei einem Sensor am unteren Rücken kann eine Asymmetrie unter %1 s vom Detektor selbst stammen.</translation>
    </message>
    <message>
        <source>From age 65, a time of 15 s or more goes with repeated falls (Buatois 2008).</source>
        <translation>Ab 65 Jahren geht eine Zeit von 15 s oder mehr mit wiederholten Stürzen einher (Buatois 2008).</translation>
    </message>
    <message>
        <source>From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.</source>
        <translation>Von der Beinlänge zur Pendellänge. Del Din 2016 nennt keinen Wert; der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.</source>
        <translation>Vom Boden bis zum Sensor, im Stehen. Dies ist die Pendellänge bei Godfrey 2015.</translation>
    </message>
    <message>
        <source>From the sway</source>
        <translation>Aus dem Rumpfschwanken</translation>
    </message>
    <message>
        <source>Further warnings, after the list of trials: %1.</source>
        <translation>Weitere Warnungen, nach der Liste der Versuche: %1.</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Gait cycle, from heel strike to heel strike</source>
        <translation>Gangzyklus, von Fersenaufsatz zu Fersenaufsatz</translation>
    </message>
    <message>
        <source>Gait report</source>
        <translation>Ganganalysebericht</translation>
    </message>
    <message>
        <source>Gap between matches</source>
        <translation>Abstand der Treffer</translation>
    </message>
    <message>
        <source>Gap between maxima</source>
        <translation>Abstand der Maxima</translation>
    </message>
    <message>
        <source>Gap between sections</source>
        <translation>Abstand der Segmente</translation>
    </message>
    <message>
        <source>Gap in the data</source>
        <translation>Datenlücke</translation>
    </message>
    <message>
        <source>Give %1 to %2.</source>
        <translation>Geben Sie %1 bis %2 ein.</translation>
    </message>
    <message>
        <source>Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights.</source>
        <translation>Geben Sie 0 bis 100 Prozent an, und Werte in Grad, N·m/kg, W/kg oder Körpergewichten.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Geben Sie einen Wert von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation>Geben Sie eine ganze Zahl an.</translation>
    </message>
    <message>
        <source>Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive.</source>
        <translation>Geben Sie Winkel in Grad und mit den Vorzeichen von Plug-in Gait an, wo Flexion positiv ist.</translation>
    </message>
    <message>
        <source>Give each group in the columns sex, age_from and age_to.</source>
        <translation>Geben Sie jede Gruppe in den Spalten sex, age_from und age_to an.</translation>
    </message>
    <message>
        <source>Give every event a side, then export again.</source>
        <translation>Weisen Sie jedem Ereignis eine Seite zu und exportieren Sie dann erneut.</translation>
    </message>
    <message>
        <source>Give it a row for each, with the columns recording and reference.</source>
        <translation>Tragen Sie für jede eine Zeile mit den Spalten recording und reference ein.</translation>
    </message>
    <message>
        <source>Give it from 0 to 100 per cent, at least every %1 per cent.</source>
        <translation>Geben Sie die Kurve von 0 bis 100 Prozent an, mindestens alle %1 Prozent.</translation>
    </message>
    <message>
        <source>Give it in metres or centimetres, or leave the cell empty.</source>
        <translation>Geben Sie sie in Metern oder Zentimetern an, oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>Give one curve for both sides, and tell groups apart in the column group.</source>
        <translation>Geben Sie eine Kurve für beide Seiten an, und unterscheiden Sie Gruppen in der Spalte group.</translation>
    </message>
    <message>
        <source>Give one file for each heel.</source>
        <translation>Geben Sie für jede Ferse eine eigene Datei an.</translation>
    </message>
    <message>
        <source>Give one of them another ID.</source>
        <translation>Geben Sie einem der beiden eine andere ID.</translation>
    </message>
    <message>
        <source>Give the recording of a sensor worn on the heel.</source>
        <translation>Geben Sie die Aufzeichnung eines an der Ferse getragenen Sensors an.</translation>
    </message>
    <message>
        <source>Give times in seconds from the recording's first sample.</source>
        <translation>Geben Sie Zeiten in Sekunden ab dem ersten Abtastwert der Aufzeichnung an.</translation>
    </message>
    <message>
        <source>Gravity measures %1 g, so the unit is probably wrong. State it (--units).</source>
        <translation>Die Erdbeschleunigung beträgt %1 g; die Einheit ist also wahrscheinlich falsch. Geben Sie sie an (--units).</translation>
    </message>
    <message>
        <source>Gravity.csv covers another time, so it was not added.</source>
        <translation>Gravity.csv deckt einen anderen Zeitraum ab und wurde daher nicht addiert.</translation>
    </message>
    <message>
        <source>Greatest warp</source>
        <translation>Größte Zeitverzerrung</translation>
    </message>
    <message>
        <source>Ground reaction forces are divided by this body's weight. It outranks the file's.</source>
        <translation>Bodenreaktionskräfte werden durch dieses Körpergewicht geteilt. Es hat Vorrang vor dem der Datei.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Group × condition</source>
        <translation>Gruppe × Bedingung</translation>
    </message>
    <message>
        <source>Group × system</source>
        <translation>Gruppe × System</translation>
    </message>
    <message>
        <source>Group, condition</source>
        <translation>Gruppe, Bedingung</translation>
    </message>
    <message>
        <source>Half the integral of its squared rate of change. It grows with the time stood.</source>
        <translation>Das halbe Integral ihrer quadrierten Änderungsrate. Es wächst mit der Stehzeit.</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Harmonic ratio %1</source>
        <translation>Harmonic Ratio %1</translation>
    </message>
    <message>
        <source>Harmonic ratios</source>
        <translation>Harmonic Ratios</translation>
    </message>
    <message>
        <source>Harmonics of the stride, %1</source>
        <translation>Harmonische des Doppelschritts, %1</translation>
    </message>
    <message>
        <source>Healthy adults average from 150 m, for women in their seventies, to 218 m, for men in their twenties (PMC5890237).</source>
        <translation>Gesunde Erwachsene erreichen im Mittel von 150 m (Frauen von 70 bis 79) bis 218 m (Männer von 20 bis 29) (PMC5890237).</translation>
    </message>
    <message>
        <source>Heel ahead of pelvis</source>
        <translation>Ferse vor dem Becken</translation>
    </message>
    <message>
        <source>Heel ahead of the other</source>
        <translation>Ferse vor der anderen</translation>
    </message>
    <message>
        <source>Heel and toe markers alone</source>
        <translation>Nur Fersen- und Zehenmarker</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>Fersenhöhe</translation>
    </message>
    <message>
        <source>Heel sensors</source>
        <translation>Fersensensoren</translation>
    </message>
    <message>
        <source>Heel strike</source>
        <translation>Fersenaufsatz</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <translation>Fersenaufsatz bei</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <comment>before a percentage of peak speed</comment>
        <translation>Fersenaufsatz bei</translation>
    </message>
    <message>
        <source>Heel strike of unknown side</source>
        <translation>Fersenaufsatz unbekannter Seite</translation>
    </message>
    <message>
        <source>Heel strikes</source>
        <translation>Fersenaufsätze</translation>
    </message>
    <message>
        <source>Heel strikes that lie outside the recording: %1.</source>
        <translation>Fersenaufsätze außerhalb der Aufzeichnung: %1.</translation>
    </message>
    <message>
        <source>Heel strikes too close to the one before to be a step: %1.</source>
        <translation>Fersenaufsätze, die für einen Schritt zu dicht auf den vorigen folgen: %1.</translation>
    </message>
    <message>
        <source>Heel strikes: %1 of %2 found, %3 false.</source>
        <translation>Fersenaufsätze: %1 von %2 gefunden, %3 falsch.</translation>
    </message>
    <message>
        <source>Heel templates (Micó-Amigo 2016)</source>
        <translation>Fersenvorlagen (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Heel-strike timing</source>
        <translation>Zeitpunkt des Fersenaufsatzes</translation>
    </message>
    <message>
        <source>Heel-strike window</source>
        <translation>Fenster für Fersenaufsatz</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Körpergröße</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Größe (m)</translation>
    </message>
    <message>
        <source>Hip add.</source>
        <translation>Hüftadd.</translation>
    </message>
    <message>
        <source>Hip adduction</source>
        <translation>Hüftadduktion</translation>
    </message>
    <message>
        <source>Hip angles</source>
        <translation>Hüftwinkel</translation>
    </message>
    <message>
        <source>Hip flex.</source>
        <translation>Hüftflex.</translation>
    </message>
    <message>
        <source>Hip flexion</source>
        <translation>Hüftflexion</translation>
    </message>
    <message>
        <source>Hip moment</source>
        <translation>Hüftmoment</translation>
    </message>
    <message>
        <source>Hip moment, frontal</source>
        <translation>Hüftmoment, frontal</translation>
    </message>
    <message>
        <source>Hip moment, sagittal</source>
        <translation>Hüftmoment, sagittal</translation>
    </message>
    <message>
        <source>Hip power</source>
        <translation>Hüftleistung</translation>
    </message>
    <message>
        <source>Hip rot.</source>
        <translation>Hüftrot.</translation>
    </message>
    <message>
        <source>Hip rotation</source>
        <translation>Hüftrotation</translation>
    </message>
    <message>
        <source>How far above its idle level a plate or an insole counts as loaded; 20 N is customary.</source>
        <translation>Ab welcher Kraft über dem Ruhewert eine Platte oder Messsohle als belastet gilt; üblich sind 20 N.</translation>
    </message>
    <message>
        <source>How far the lower back tilts from its seated position.</source>
        <translation>Wie weit sich der untere Rücken aus der Sitzhaltung neigt.</translation>
    </message>
    <message>
        <source>How far time warping may move a sample while sections are averaged. Ours: the paper gives no limit. 0 gives the plain mean.</source>
        <translation>Wie weit das Time-Warping einen Abtastwert beim Mitteln der Segmente verschieben darf. Eigene Festlegung: Die Publikation nennt keine Grenze. 0 ergibt den einfachen Mittelwert.</translation>
    </message>
    <message>
        <source>How long after a maximum of V the toe-off is sought. The paper's value.</source>
        <translation>Wie lange nach einem Maximum von V die Zehenablösung gesucht wird. Wert der Publikation.</translation>
    </message>
    <message>
        <source>How long before a maximum of V the heel strike is sought. The paper's value.</source>
        <translation>Wie lange vor einem Maximum von V der Fersenaufsatz gesucht wird. Wert der Publikation.</translation>
    </message>
    <message>
        <source>How much less distance the last minute has than the first. It is negative for speeding up.</source>
        <translation>Um wie viel die Strecke der letzten Minute kürzer ist als die der ersten. Bei Beschleunigung ist der Wert negativ.</translation>
    </message>
    <message>
        <source>How much of the template lies before the heel strike. The paper has %1 %.</source>
        <translation>Welcher Anteil der Vorlage vor dem Fersenaufsatz liegt. Die Publikation nennt %1 %.</translation>
    </message>
    <message>
        <source>How much that cadence changes if a step is one sample longer.</source>
        <translation>Um wie viel sich diese Kadenz ändert, wenn ein Schritt einen Abtastwert länger dauert.</translation>
    </message>
    <message>
        <source>How to read the tables</source>
        <translation>So lesen Sie die Tabellen</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Lesehilfe</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>ICC(2,1) (95 % CI)</source>
        <translation>ICC(2,1) (95-%-KI)</translation>
    </message>
    <message>
        <source>ICC(2,k) (95 % CI)</source>
        <translation>ICC(2,k) (95-%-KI)</translation>
    </message>
    <message>
        <source>ICC(3,1) (95 % CI)</source>
        <translation>ICC(3,1) (95-%-KI)</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>If given, the SD of the wavelet at every cadence. 0.10 to 0.14 s suit usual walking.</source>
        <translation>Falls angegeben, die SD des Wavelets bei jeder Kadenz. 0,10 bis 0,14 s passen zu gewohntem Gehen.</translation>
    </message>
    <message>
        <source>If given, the least gap between maxima of V at every cadence. The paper has 0.35 s.</source>
        <translation>Falls angegeben, der Mindestabstand der Maxima von V bei jeder Kadenz. Die Publikation nennt 0,35 s.</translation>
    </message>
    <message>
        <source>If it holds acceleration, choose the signals by name or number (on the command line, --columns X,Y,Z).</source>
        <translation>Falls sie Beschleunigung enthält, wählen Sie die Signale nach Name oder Nummer (in der Befehlszeile: --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If it is from the trunk, these results are wrong: open it by itself.</source>
        <translation>Falls sie vom Rumpf stammt, sind diese Ergebnisse falsch: Öffnen Sie sie allein.</translation>
    </message>
    <message>
        <source>If it is known, sides alternate from the first strike of each walk (Godfrey 2015).</source>
        <translation>Ist er bekannt, wechseln die Seiten ab dem ersten Fersenaufsatz jeder Gehsequenz ab (Godfrey 2015).</translation>
    </message>
    <message>
        <source>If it is on a network drive, connect the drive and start again.</source>
        <translation>Falls sie auf einem Netzlaufwerk liegt, verbinden Sie das Laufwerk und starten Sie erneut.</translation>
    </message>
    <message>
        <source>If it stands for a missing value, leave the cell empty.</source>
        <translation>Falls die Zahl für einen fehlenden Wert steht, lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>If that is wrong, so are step times and their asymmetry; strides are not affected.</source>
        <translation>Falls das falsch ist, sind es auch die Schrittdauern und ihre Asymmetrie; Doppelschritte sind nicht betroffen.</translation>
    </message>
    <message>
        <source>If the file holds raw acceleration, choose its columns by name or number (on the command line, --columns TIME,X,Y,Z or --columns X,Y,Z).</source>
        <translation>Falls die Datei Rohdaten der Beschleunigung enthält, wählen Sie deren Spalten nach Name oder Nummer (in der Befehlszeile: --columns TIME,X,Y,Z oder --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If this is a real recording, unpack it first or export it again.</source>
        <translation>Falls dies eine echte Aufzeichnung ist, entpacken Sie sie zuerst oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>If two recordings were joined, export them separately.</source>
        <translation>Falls zwei Aufzeichnungen zusammengefügt wurden, exportieren Sie sie getrennt.</translation>
    </message>
    <message>
        <source>If two recordings were joined, split the file at this line.</source>
        <translation>Falls zwei Aufzeichnungen zusammengefügt wurden, teilen Sie die Datei an dieser Zeile.</translation>
    </message>
    <message>
        <source>If two trials were joined, split the file at this line. If the rows were sorted, export the trial again.</source>
        <translation>Falls zwei Versuche zusammengefügt wurden, teilen Sie die Datei an dieser Zeile. Falls die Zeilen sortiert wurden, exportieren Sie den Versuch erneut.</translation>
    </message>
    <message>
        <source>If you saw which foot struck first, each walk starts with it and the sides alternate from there, as in Godfrey 2015.</source>
        <translation>Wenn Sie gesehen haben, welcher Fuß zuerst aufsetzte, beginnt jede Gehsequenz mit ihm, und die Seiten wechseln von da an ab, wie bei Godfrey 2015.</translation>
    </message>
    <message>
        <source>Import the recording again, or restore a backup.</source>
        <translation>Importieren Sie die Aufzeichnung erneut, oder stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>In COPD, under 350 m counts as a poor performance (PMC5008602).</source>
        <translation>Bei COPD gelten unter 350 m als schwache Leistung (PMC5008602).</translation>
    </message>
    <message>
        <source>In MATLAB, save it again with the option -v7.</source>
        <translation>Speichern Sie sie in MATLAB erneut mit der Option -v7.</translation>
    </message>
    <message>
        <source>In Parkinson's disease, 11.5 s best tells those who fall from those who do not (PMC4144326).</source>
        <translation>Bei Morbus Parkinson trennen 11,5 s am besten zwischen Menschen mit und ohne Stürze (PMC4144326).</translation>
    </message>
    <message>
        <source>In no step does the trunk rise and fall as in walking.</source>
        <translation>In keinem Schritt hebt und senkt sich der Rumpf wie beim Gehen.</translation>
    </message>
    <message>
        <source>In older adults, a usual speed under 1 m/s goes with more disability and hospital stays (Cesari 2005).</source>
        <translation>Bei älteren Menschen geht eine übliche Geschwindigkeit unter 1 m/s mit mehr Behinderung und Krankenhausaufenthalten einher (Cesari 2005).</translation>
    </message>
    <message>
        <source>In the clinic and at home</source>
        <translation>In der Klinik und zu Hause</translation>
    </message>
    <message>
        <source>In the file:</source>
        <translation>In der Datei:</translation>
    </message>
    <message>
        <source>In this GENEActiv file, commas are both the separator and the decimal mark.</source>
        <translation>In dieser GENEActiv-Datei ist das Komma Trenn- und Dezimalzeichen zugleich.</translation>
    </message>
    <message>
        <source>In this database:</source>
        <translation>In dieser Datenbank:</translation>
    </message>
    <message>
        <source>Initial double support</source>
        <translation>Initiale Doppelstandphase</translation>
    </message>
    <message>
        <source>Inverted footswitches</source>
        <translation>Invertierte Fußschalter</translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation>Ist es dieselbe Person?</translation>
    </message>
    <message>
        <source>It applies where there is a gyroscope. The default is from El-Gohary et al. 2014.</source>
        <translation>Gilt, wenn ein Gyroskop vorhanden ist. Der Standardwert stammt aus El-Gohary et al. 2014.</translation>
    </message>
    <message>
        <source>It belongs to another test.</source>
        <translation>Der Wert gehört zu einem anderen Test.</translation>
    </message>
    <message>
        <source>It fits almost as well at another place.</source>
        <translation>Der Durchgang passt an einer anderen Position fast ebenso gut.</translation>
    </message>
    <message>
        <source>It fits little better than any walk at this pace would.</source>
        <translation>Der Durchgang passt kaum besser als jede beliebige Gehsequenz in diesem Tempo.</translation>
    </message>
    <message>
        <source>It fits the sensor's steps badly even at its best place. Check that the two files are of the same walk.</source>
        <translation>Selbst an der besten Position passt der Durchgang schlecht zu den Schritten des Sensors. Prüfen Sie, ob beide Dateien von derselben Gehsequenz stammen.</translation>
    </message>
    <message>
        <source>It goes from a chair to a turn and back.</source>
        <translation>Der Weg führt von einem Stuhl zu einer Wende und zurück.</translation>
    </message>
    <message>
        <source>It has a warning that puts its values in doubt.</source>
        <translation>Eine Warnung stellt die Werte in Frage.</translation>
    </message>
    <message>
        <source>It has no results of a test.</source>
        <translation>Es liegen keine Testergebnisse vor.</translation>
    </message>
    <message>
        <source>It is a backup. To work with it, open the lab's database and restore it.</source>
        <translation>Sie ist eine Sicherung. Um mit ihr zu arbeiten, öffnen Sie die Datenbank des Labors und stellen Sie die Sicherung wieder her.</translation>
    </message>
    <message>
        <source>It is a copy of another recording in the study.</source>
        <translation>Es ist eine Kopie einer anderen Aufzeichnung der Studie.</translation>
    </message>
    <message>
        <source>It is not known how much daily life differs from one week to the next.</source>
        <translation>Es ist nicht bekannt, wie stark der Alltag von Woche zu Woche schwankt.</translation>
    </message>
    <message>
        <source>It is not known how much this differs from one test to the next.</source>
        <translation>Es ist nicht bekannt, wie stark dies von Test zu Test schwankt.</translation>
    </message>
    <message>
        <source>It is stored with another date or other conditions, which stay as they are.</source>
        <translation>Sie ist mit anderem Datum oder anderen Bedingungen gespeichert, die unverändert bleiben.</translation>
    </message>
    <message>
        <source>It is the mean of healthy adults at a comfortable pace, not a normal range, and may not suit short walks or walks with a turn.</source>
        <translation>Dies ist der Mittelwert gesunder Erwachsener bei angenehmem Tempo, kein Normbereich. Für kurze Gehsequenzen oder solche mit Wende passt er möglicherweise nicht.</translation>
    </message>
    <message>
        <source>It is unclear which way the sensor faced, so left and right may be swapped. State the axes if you know them.</source>
        <translation>Die Ausrichtung des Sensors ist unklar; links und rechts können daher vertauscht sein. Geben Sie die Achsen an, wenn Sie sie kennen.</translation>
    </message>
    <message>
        <source>It needs %1 strides without a break, and the longest series has %2.</source>
        <translation>Dafür sind %1 Doppelschritte ohne Unterbrechung nötig; die längste Folge hat %2.</translation>
    </message>
    <message>
        <source>It needs a column named measure, and one or more of mean, low and high.</source>
        <translation>Sie braucht eine Spalte namens measure und mindestens eine der Spalten mean, low und high.</translation>
    </message>
    <message>
        <source>It needs a gyroscope in the sensors on the feet.</source>
        <translation>Dafür ist ein Gyroskop in den Sensoren an den Füßen nötig.</translation>
    </message>
    <message>
        <source>It needs a gyroscope on the lower back.</source>
        <translation>Dafür ist ein Gyroskop am unteren Rücken nötig.</translation>
    </message>
    <message>
        <source>It needs a sensor with a gyroscope on each foot.</source>
        <translation>Dafür ist an jedem Fuß ein Sensor mit Gyroskop nötig.</translation>
    </message>
    <message>
        <source>It needs an accelerometer on the lower back.</source>
        <translation>Dafür ist ein Beschleunigungssensor am unteren Rücken nötig.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that moves on this axis.</source>
        <translation>Dafür sind vier Schritte in Folge nötig, deren Signal auf dieser Achse Bewegung zeigt.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that repeats.</source>
        <translation>Dafür sind vier Schritte in Folge nötig, deren Signal sich wiederholt.</translation>
    </message>
    <message>
        <source>It needs joint angles over a whole gait cycle.</source>
        <translation>Dafür sind Gelenkwinkel über einen ganzen Gangzyklus nötig.</translation>
    </message>
    <message>
        <source>It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).</source>
        <translation>Dafür sind Normkurven für das Alter des Patienten nötig. Fügen Sie sie unter „Normkurven“ hinzu (--norms).</translation>
    </message>
    <message>
        <source>It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.</source>
        <translation>Dafür sind Schritte mit einem Signal vom unteren Rücken, Fußpositionen, einer Bandgeschwindigkeit oder einer Messstrecke nötig.</translation>
    </message>
    <message>
        <source>It needs the columns curve, percent, mean and sd, and for several groups the column group.</source>
        <translation>Nötig sind die Spalten curve, percent, mean und sd, bei mehreren Gruppen auch die Spalte group.</translation>
    </message>
    <message>
        <source>It needs the feet recorded at %1 Hz or more.</source>
        <translation>Dafür müssen die Füße mit mindestens %1 Hz aufgezeichnet sein.</translation>
    </message>
    <message>
        <source>It needs the step period of the autocorrelation.</source>
        <translation>Dafür ist die Schrittperiode der Autokorrelation nötig.</translation>
    </message>
    <message>
        <source>It needs two steps in a row, with a signal that moves.</source>
        <translation>Dafür sind zwei aufeinanderfolgende Schritte mit einem veränderlichen Signal nötig.</translation>
    </message>
    <message>
        <source>It needs walks at three or more different speeds.</source>
        <translation>Dafür sind Gehsequenzen mit mindestens drei verschiedenen Geschwindigkeiten nötig.</translation>
    </message>
    <message>
        <source>It rests on a faint rise or sitting down that has not been checked.</source>
        <translation>Der Wert beruht auf einem undeutlichen, ungeprüften Aufstehen oder Hinsetzen.</translation>
    </message>
    <message>
        <source>It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).</source>
        <translation>Sie skaliert die Schätzung der Schrittlänge. Das Pendel der Publikationen ist das 0,53-Fache davon (Del Din 2016).</translation>
    </message>
    <message>
        <source>It was imported before curves were read. To read them, confirm “Names in the file”.</source>
        <translation>Der Import erfolgte, bevor Kurven gelesen wurden. Um sie zu lesen, bestätigen Sie „Namen in der Datei“.</translation>
    </message>
    <message>
        <source>It was measured with other equipment, methods or settings than the person's first test.</source>
        <translation>Es wurde mit anderen Geräten, Methoden oder Einstellungen gemessen als beim ersten Test der Person.</translation>
    </message>
    <message>
        <source>Its F (df)</source>
        <translation>F dazu (df)</translation>
    </message>
    <message>
        <source>Its cut-offs are for men and women of a known age from 60 to 94 (CDC STEADI).</source>
        <translation>Die Grenzwerte gelten für Männer und Frauen bekannten Alters von 60 bis 94 Jahren (CDC STEADI).</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>Gelenkwinkel</translation>
    </message>
    <message>
        <source>Judged from the acceleration alone, as there is no gyroscope.</source>
        <translation>Nur anhand der Beschleunigung beurteilt, da kein Gyroskop vorhanden ist.</translation>
    </message>
    <message>
        <source>Keep the earlier corrections</source>
        <translation>Frühere Korrekturen beibehalten</translation>
    </message>
    <message>
        <source>Kind of reference</source>
        <translation>Art der Referenz</translation>
    </message>
    <message>
        <source>Knee adduction</source>
        <translation>Knieadduktion</translation>
    </message>
    <message>
        <source>Knee angles</source>
        <translation>Kniewinkel</translation>
    </message>
    <message>
        <source>Knee flex.</source>
        <translation>Knieflex.</translation>
    </message>
    <message>
        <source>Knee flexion</source>
        <translation>Knieflexion</translation>
    </message>
    <message>
        <source>Knee moment</source>
        <translation>Kniemoment</translation>
    </message>
    <message>
        <source>Knee moment, frontal</source>
        <translation>Kniemoment, frontal</translation>
    </message>
    <message>
        <source>Knee moment, sagittal</source>
        <translation>Kniemoment, sagittal</translation>
    </message>
    <message>
        <source>Knee power</source>
        <translation>Knieleistung</translation>
    </message>
    <message>
        <source>Knee rotation</source>
        <translation>Knierotation</translation>
    </message>
    <message>
        <source>Known offset</source>
        <translation>Bekannter Versatz</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left, one letter</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Verschiebung (s)</translation>
    </message>
    <message>
        <source>Last test</source>
        <translation>Letzter Test</translation>
    </message>
    <message>
        <source>Lead</source>
        <comment>the part of a template before its event</comment>
        <translation>Vorlauf</translation>
    </message>
    <message>
        <source>Lean while rising</source>
        <translation>Neigung beim Aufstehen</translation>
    </message>
    <message>
        <source>Leave out at the end</source>
        <translation>Am Ende nicht werten</translation>
    </message>
    <message>
        <source>Leave out at the start</source>
        <translation>Am Anfang nicht werten</translation>
    </message>
    <message>
        <source>Leave out first event and last step</source>
        <translation>Erstes Ereignis und letzten Schritt auslassen</translation>
    </message>
    <message>
        <source>Leave out turns</source>
        <translation>Wenden nicht werten</translation>
    </message>
    <message>
        <source>Leave trial %1 out of the results</source>
        <translation>Versuch %1 aus den Ergebnissen nehmen</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>side of the body</comment>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Links und rechts</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: iPhones reverse the signs of acceleration, and this file does not say whether it has them. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Links und rechts sind vielleicht vertauscht: iPhones kehren die Vorzeichen der Beschleunigung um, und diese Datei gibt nicht an, ob das für sie gilt. Prüfen Sie einen Schritt, dessen Seite Sie kennen, und tauschen Sie alle Seiten, falls sie falsch ist.</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as when an axis has been reversed. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Links und rechts sind vielleicht vertauscht: Das Gyroskop dreht entgegengesetzt zum Beschleunigungssensor, wie bei einer umgekehrten Achse. Prüfen Sie einen Schritt, dessen Seite Sie kennen, und tauschen Sie alle Seiten, falls sie falsch ist.</translation>
    </message>
    <message>
        <source>Left foot</source>
        <translation>Linker Fuß</translation>
    </message>
    <message>
        <source>Left foot on the mat</source>
        <translation>Linker Fuß auf dem Teppich</translation>
    </message>
    <message>
        <source>Left heel</source>
        <translation>Linke Ferse</translation>
    </message>
    <message>
        <source>Left heel strike</source>
        <translation>Fersenaufsatz links</translation>
    </message>
    <message>
        <source>Left heel, total acceleration</source>
        <translation>Linke Ferse, Gesamtbeschleunigung</translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation>Nicht in den Ergebnissen</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Left toe-off</source>
        <translation>Zehenablösung links</translation>
    </message>
    <message>
        <source>Leg length</source>
        <translation>Beinlänge</translation>
    </message>
    <message>
        <source>Leg length factor</source>
        <translation>Beinlängenfaktor</translation>
    </message>
    <message>
        <source>Lift the signature first.</source>
        <translation>Heben Sie zuerst die Signatur auf.</translation>
    </message>
    <message>
        <source>Lift the signature from the visit of %1</source>
        <translation>Signatur des Termins vom %1 aufheben</translation>
    </message>
    <message>
        <source>Limits in %</source>
        <translation>Grenzen in %</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Übereinstimmungsgrenzen</translation>
    </message>
    <message>
        <source>Line %1 has the same recording and reference, which would count twice.</source>
        <translation>Zeile %1 hat dieselbe Aufzeichnung und Referenz; sie würden doppelt zählen.</translation>
    </message>
    <message>
        <source>Line up the video “%1” to start at %2 s</source>
        <translation>Video „%1“ auf den Beginn bei %2 s ausrichten</translation>
    </message>
    <message>
        <source>LoA %</source>
        <translation>LoA %</translation>
    </message>
    <message>
        <source>Longest freeze</source>
        <translation>Längstes Freezing</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Längster Schritt</translation>
    </message>
    <message>
        <source>Look at its report again, then sign.</source>
        <translation>Sehen Sie den Bericht erneut an und signieren Sie dann.</translation>
    </message>
    <message>
        <source>Look at their changes, then make yours again.</source>
        <translation>Sehen Sie sich diese Änderungen an und wiederholen Sie dann Ihre eigene.</translation>
    </message>
    <message>
        <source>Look for freezing</source>
        <translation>Nach Freezing suchen</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Unsichere Erkennung</translation>
    </message>
    <message>
        <source>Low confidence: the signal is unlike what the method was made for. Check the events before relying on any value.</source>
        <translation>Unsichere Erkennung: Das Signal entspricht nicht dem, wofür die Methode entwickelt wurde. Prüfen Sie die Ereignisse, bevor Sie sich auf einen Wert verlassen.</translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation>Tiefpassfilter</translation>
    </message>
    <message>
        <source>Lower back</source>
        <translation>Unterer Rücken</translation>
    </message>
    <message>
        <source>Lower limit (95 % CI)</source>
        <translation>Untere Grenze (95-%-KI)</translation>
    </message>
    <message>
        <source>Lowest markers</source>
        <translation>Tiefste Marker</translation>
    </message>
    <message>
        <source>Lowest peak</source>
        <translation>Niedrigste Spitze</translation>
    </message>
    <message>
        <source>Lying</source>
        <translation>Liegen</translation>
    </message>
    <message>
        <source>Lying a day</source>
        <translation>Liegen pro Tag</translation>
    </message>
    <message>
        <source>ML</source>
        <translation>ML</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (rechts)</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <comment>kind of backup</comment>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Hauptergebnisse</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männlich</translation>
    </message>
    <message>
        <source>Manual edits</source>
        <translation>Manuelle Bearbeitungen</translation>
    </message>
    <message>
        <source>Many steps are left out because a strike is missing or on the wrong side.</source>
        <translation>Viele Schritte werden nicht gewertet, weil ein Fersenaufsatz fehlt oder der falschen Seite zugeordnet ist.</translation>
    </message>
    <message>
        <source>Many strides have no length.</source>
        <translation>Viele Doppelschritte haben keine Länge.</translation>
    </message>
    <message>
        <source>Mark 10 m, with 2 m more at each end to speed up and slow down. Time the walk from mark to mark. If you time another distance, enter it.</source>
        <translation>Markieren Sie 10 m, mit je 2 m zusätzlich zum Beschleunigen und Abbremsen. Stoppen Sie die Zeit von Marke zu Marke. Wenn Sie eine andere Strecke messen, geben Sie sie ein.</translation>
    </message>
    <message>
        <source>Mark a phase: %1</source>
        <translation>Phase markieren: %1</translation>
    </message>
    <message>
        <source>Mark a walk: %1</source>
        <translation>Gehsequenz markieren: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed in gaitdesk %1</source>
        <translation>In gaitdesk %1 als geprüft markieren</translation>
    </message>
    <message>
        <source>Marker smoothing</source>
        <translation>Markerglättung</translation>
    </message>
    <message>
        <source>Markers are hidden for a stride or more, first near %1 s. No step is measured there.</source>
        <translation>Marker sind für mindestens einen Doppelschritt verdeckt, erstmals bei etwa %1 s. Dort wird kein Schritt gemessen.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Mass: give 5 to 400 kg, or leave it empty.</source>
        <translation>Gewicht: Geben Sie 5 bis 400 kg an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Match (no unit)</source>
        <translation>Ähnlichkeit (ohne Einheit)</translation>
    </message>
    <message>
        <source>Match within</source>
        <translation>Zuordnung bis</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Zugeordnet</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Mean acceleration</source>
        <translation>Mittlere Beschleunigung</translation>
    </message>
    <message>
        <source>Mean amplitude (m/s²)</source>
        <translation>Mittlere Amplitude (m/s²)</translation>
    </message>
    <message>
        <source>Mean of both</source>
        <translation>Mittelwert beider</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Mittelwert ± SD</translation>
    </message>
    <message>
        <source>Means and differences</source>
        <translation>Mittelwerte und Differenzen</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Measure as gaitdesk 0.1 did</source>
        <translation>Wie gaitdesk 0.1 messen</translation>
    </message>
    <message>
        <source>Measure at 50 Hz</source>
        <translation>Bei 50 Hz messen</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Messgrößen</translation>
    </message>
    <message>
        <source>Medial force</source>
        <translation>Kraft nach medial</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Medianfilter</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Merge a patient file</source>
        <translation>Patientendatei zusammenführen</translation>
    </message>
    <message>
        <source>Merging the patient file…</source>
        <translation>Patientendatei wird zusammengeführt…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Übersehen</translation>
    </message>
    <message>
        <source>Missed by the sensor</source>
        <translation>Vom Sensor übersehen</translation>
    </message>
    <message>
        <source>Missed heel strike</source>
        <translation>Übersehener Fersenaufsatz</translation>
    </message>
    <message>
        <source>Missing toe-off</source>
        <translation>Zehenablösung fehlt</translation>
    </message>
    <message>
        <source>Moments, powers and forces</source>
        <translation>Momente, Leistungen und Kräfte</translation>
    </message>
    <message>
        <source>Most of the reference's heel strikes have no match. Check the offset, and that the two files are of the same walk.</source>
        <translation>Die meisten Fersenaufsätze der Referenz lassen sich nicht zuordnen. Prüfen Sie den Versatz und ob beide Dateien von derselben Gehsequenz stammen.</translation>
    </message>
    <message>
        <source>Most stored events lie outside the frames, so the two may not be on one clock. Check the events against the signals.</source>
        <translation>Die meisten gespeicherten Ereignisse liegen außerhalb der Frames; beide folgen daher vielleicht nicht derselben Uhr. Prüfen Sie die Ereignisse anhand der Signale.</translation>
    </message>
    <message>
        <source>Motion capture</source>
        <translation>Motion Capture</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Sensorausrichtung</translation>
    </message>
    <message>
        <source>Move a phase: %1</source>
        <translation>Phase verschieben: %1</translation>
    </message>
    <message>
        <source>Move by %1 ms: %2</source>
        <translation>Um %1 ms verschieben: %2</translation>
    </message>
    <message>
        <source>Movement Analysis Profile</source>
        <translation>Movement Analysis Profile</translation>
    </message>
    <message>
        <source>Muscle activity</source>
        <translation>Muskelaktivität</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name %1 “%2”</source>
        <translation>%1 in „%2“ umbenennen</translation>
    </message>
    <message>
        <source>Name every column, and put quotes around cells that hold the separator.</source>
        <translation>Benennen Sie jede Spalte, und setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>New &amp;ID for the patient in the file:</source>
        <translation>Neue &amp;ID für den Patienten aus der Datei:</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>No case has %1 “%2” together with %3 “%4”, and the tests need every combination.</source>
        <translation>Kein Fall hat %1 „%2“ zusammen mit %3 „%4“; die Tests brauchen aber jede Kombination.</translation>
    </message>
    <message>
        <source>No change beyond normal variation was found since %1.</source>
        <translation>Seit dem %1 fand sich keine Veränderung über die normale Schwankung hinaus.</translation>
    </message>
    <message>
        <source>No clean contact</source>
        <translation>Kein sauberer Kontakt</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Ohne Datum</translation>
    </message>
    <message>
        <source>No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.</source>
        <translation>Kein Tag ist gültig: Dazu braucht es über 12 Stunden Tragezeit zwischen 7:00 und 22:00 Uhr.</translation>
    </message>
    <message>
        <source>No events match.</source>
        <translation>Kein Ereignis lässt sich zuordnen.</translation>
    </message>
    <message>
        <source>No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed.</source>
        <translation>Einige Plattenereignisse (%1) bestätigt kein Fußmarker; ein Teilkontakt könnte daher unbemerkt bleiben.</translation>
    </message>
    <message>
        <source>No heel strike was found in this reference.</source>
        <translation>In dieser Referenz wurde kein Fersenaufsatz gefunden.</translation>
    </message>
    <message>
        <source>No heel strikes were compared.</source>
        <translation>Es wurden keine Fersenaufsätze verglichen.</translation>
    </message>
    <message>
        <source>No height was given, so an adult of usual height is assumed.</source>
        <translation>Es wurde keine Körpergröße angegeben; daher wird ein Erwachsener üblicher Größe angenommen.</translation>
    </message>
    <message>
        <source>No height was given.</source>
        <translation>Es wurde keine Körpergröße angegeben.</translation>
    </message>
    <message>
        <source>No heights were given.</source>
        <translation>Es wurden keine Körpergrößen angegeben.</translation>
    </message>
    <message>
        <source>No known backup holds it.</source>
        <translation>Keine bekannte Sicherung enthält den Eintrag.</translation>
    </message>
    <message>
        <source>No main measure lies outside its normal band.</source>
        <translation>Kein Hauptkennwert liegt außerhalb seines Normbereichs.</translation>
    </message>
    <message>
        <source>No marker has one of the usual names of a heel.</source>
        <translation>Kein Marker trägt einen der üblichen Namen für die Ferse.</translation>
    </message>
    <message>
        <source>No marker “%1” is seen in this file.</source>
        <translation>In dieser Datei ist kein Marker „%1“ sichtbar.</translation>
    </message>
    <message>
        <source>No markers have the usual names of the pelvis. The method “feet” needs none.</source>
        <translation>Keine Marker tragen die üblichen Namen für das Becken. Die Methode „feet“ braucht keine.</translation>
    </message>
    <message>
        <source>No matched event has a side in both systems.</source>
        <translation>Kein zugeordnetes Ereignis hat in beiden Systemen eine Seite.</translation>
    </message>
    <message>
        <source>No method can find events in it; choose another file.</source>
        <translation>Keine Methode kann darin Ereignisse finden; wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>No other change is beyond normal variation.</source>
        <translation>Keine andere Veränderung übersteigt die normale Schwankung.</translation>
    </message>
    <message>
        <source>No phases were looked for, or there is no walk to go by.</source>
        <translation>Nach Phasen wurde nicht gesucht, oder es fehlt ein Gang als Anhalt.</translation>
    </message>
    <message>
        <source>No phases were looked for. Find the steps again to get them.</source>
        <translation>Nach Phasen wurde nicht gesucht. Suchen Sie dafür die Schritte erneut.</translation>
    </message>
    <message>
        <source>No quiet standing was found.</source>
        <translation>Es wurde kein ruhiges Stehen gefunden.</translation>
    </message>
    <message>
        <source>No reference event lies inside the recording.</source>
        <translation>Kein Ereignis der Referenz liegt innerhalb der Aufzeichnung.</translation>
    </message>
    <message>
        <source>No rise, walk and sitting down were found in a row. Mark any that was missed.</source>
        <translation>Aufstehen, Gehen und Hinsetzen wurden nicht in Folge gefunden. Markieren Sie, was übersehen wurde.</translation>
    </message>
    <message>
        <source>No side</source>
        <translation>Keine Seite</translation>
    </message>
    <message>
        <source>No sitting down follows the fifth rise, so the time ends on standing.</source>
        <translation>Auf das fünfte Aufstehen folgt kein Hinsetzen, daher endet die Zeit im Stand.</translation>
    </message>
    <message>
        <source>No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.</source>
        <translation>Von %1 s bis %2 s wurden keine Schritte gefunden: Die Gehsequenz ist zu kurz oder ihr Signal zu flach.</translation>
    </message>
    <message>
        <source>No steps were found in this recording.</source>
        <translation>In dieser Aufzeichnung wurden keine Schritte gefunden.</translation>
    </message>
    <message>
        <source>No steps were found.</source>
        <translation>Es wurden keine Schritte gefunden.</translation>
    </message>
    <message>
        <source>No three columns are named as the axes of an accelerometer. The columns are: %1.</source>
        <translation>Keine drei Spalten sind wie die Achsen eines Beschleunigungssensors benannt. Die Spalten sind: %1.</translation>
    </message>
    <message>
        <source>No three signals of this EDF file are named as the axes of an accelerometer. The signals are: %1.</source>
        <translation>Keine drei Signale dieser EDF-Datei sind wie die Achsen eines Beschleunigungssensors benannt. Die Signale sind: %1.</translation>
    </message>
    <message>
        <source>No time was given for the distance, so it is that of the walks as marked.</source>
        <translation>Für die Strecke wurde keine Zeit angegeben; es gilt daher die Dauer der markierten Gehsequenzen.</translation>
    </message>
    <message>
        <source>No timed distance was given.</source>
        <translation>Es wurde keine Messstrecke angegeben.</translation>
    </message>
    <message>
        <source>No turn was found.</source>
        <translation>Es wurde keine Wende gefunden.</translation>
    </message>
    <message>
        <source>No two successive heel strikes were found by both systems.</source>
        <translation>Keine zwei aufeinanderfolgenden Fersenaufsätze wurden von beiden Systemen gefunden.</translation>
    </message>
    <message>
        <source>No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, state the unit (--units).</source>
        <translation>Es ist keine Einheit angegeben, und es fehlt die Erdbeschleunigung, um sie zu bestimmen; daher wird %1 angenommen. Falls das falsch ist, geben Sie die Einheit an (--units).</translation>
    </message>
    <message>
        <source>No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². They may be raw counts, or not acceleration.</source>
        <translation>Es ist keine Einheit angegeben, und die Werte von etwa %1 zeigen die Erdbeschleunigung weder als 1 g noch als 9,8 m/s². Vielleicht sind es rohe Counts oder keine Beschleunigung.</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state the scale (--scale).</source>
        <translation>Es ist keine Einheit angegeben. Die Schwerkraft misst %1; daher gilt %2 als 1 g. Falls das falsch ist, geben Sie die Skala an (--scale).</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so the values are taken to be in mg.</source>
        <translation>Es ist keine Einheit angegeben. Die Erdbeschleunigung beträgt %1; als Einheit wird daher mg angenommen.</translation>
    </message>
    <message>
        <source>No value of the tester's was entered to set it beside.</source>
        <translation>Es wurde kein Wert des Untersuchers zum Vergleich eingegeben.</translation>
    </message>
    <message>
        <source>No walk of four steps or more was found. If there is one, give its start and end.</source>
        <translation>Es wurde keine Gehsequenz mit mindestens vier Schritten gefunden. Falls es eine gibt, geben Sie Anfang und Ende an.</translation>
    </message>
    <message>
        <source>No walk was found. Times are in seconds.</source>
        <translation>Es wurde keine Gehsequenz gefunden. Zeiten in Sekunden.</translation>
    </message>
    <message>
        <source>No walking was found.</source>
        <translation>Es wurde kein Gehen gefunden.</translation>
    </message>
    <message>
        <source>Nobody in the study has two tests of the same kind and conditions.</source>
        <translation>Niemand in der Studie hat zwei Tests gleicher Art und Bedingungen.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 m/s.</source>
        <translation>Niemand geht mit %1 m/s.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 steps a minute.</source>
        <translation>Niemand geht mit %1 Schritten pro Minute.</translation>
    </message>
    <message>
        <source>Nobody walks with steps of %1 m.</source>
        <translation>Niemand geht mit Schritten von %1 m.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>spans</comment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>None measured</source>
        <translation>Nichts gemessen</translation>
    </message>
    <message>
        <source>None of the file's %1 accelerometers is labelled as the lower back's, so none was read. To read one, choose it (--part).</source>
        <translation>Keiner der %1 Beschleunigungssensoren der Datei ist als der des unteren Rückens bezeichnet; daher wurde keiner gelesen. Um einen zu lesen, wählen Sie ihn aus (--part).</translation>
    </message>
    <message>
        <source>None of the files, sheets or arrays in this file is a recording that gaitdesk reads.</source>
        <translation>Keine der Dateien, Tabellenblätter oder Arrays in dieser Datei ist eine Aufzeichnung, die gaitdesk liest.</translation>
    </message>
    <message>
        <source>None of the study's sessions could be compared.</source>
        <translation>Keine Sitzung der Studie konnte verglichen werden.</translation>
    </message>
    <message>
        <source>None of the visit's trials came from a C3D file.</source>
        <translation>Kein Versuch des Termins stammt aus einer C3D-Datei.</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>the band of healthy people</comment>
        <translation>Norm</translation>
    </message>
    <message>
        <source>Normal band: %1. %2</source>
        <translation>Normbereich: %1. %2</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Normkurven</translation>
    </message>
    <message>
        <source>Normal variation reaches %1, going by %2.</source>
        <translation>Die normale Schwankung reicht bis %1; Quelle: %2.</translation>
    </message>
    <message>
        <source>Not all nine angles have a whole cycle without a gap.</source>
        <translation>Nicht alle neun Winkel haben einen ganzen Zyklus ohne Lücke.</translation>
    </message>
    <message>
        <source>Not compared: %1. %2</source>
        <translation>Nicht verglichen: %1. %2</translation>
    </message>
    <message>
        <source>Not filed under a patient</source>
        <translation>Keinem Patienten zugeordnet</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Nicht beurteilt</translation>
    </message>
    <message>
        <source>Not judged: the reference was not looking</source>
        <translation>Nicht beurteilt: Referenz hat nicht gemessen</translation>
    </message>
    <message>
        <source>Not judged: the sensor was not recording</source>
        <translation>Nicht beurteilt: Sensor hat nicht aufgezeichnet</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Nicht platziert</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Nicht signiert</translation>
    </message>
    <message>
        <source>Not worn</source>
        <translation>Nicht getragen</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Hinw.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Bei diesem Termin wurde nichts gemessen.</translation>
    </message>
    <message>
        <source>Odd</source>
        <comment>harmonics</comment>
        <translation>Ungerade</translation>
    </message>
    <message>
        <source>Of %1 stretches of walking, %2 are shown, evenly spread.</source>
        <translation>Von %1 Gehabschnitten werden %2 gezeigt, gleichmäßig verteilt.</translation>
    </message>
    <message>
        <source>Of each step</source>
        <translation>Je Schritt</translation>
    </message>
    <message>
        <source>Of each walk. Del Din 2016 leaves out 4, which miss its walkway.</source>
        <translation>Je Gehsequenz. Del Din 2016 lässt 4 aus, die außerhalb des Gangteppichs liegen.</translation>
    </message>
    <message>
        <source>Of two heel strikes that are closer, one is spurious. The papers' value.</source>
        <translation>Liegen zwei Fersenaufsätze dichter beieinander, ist einer falsch erkannt. Wert der Publikationen.</translation>
    </message>
    <message>
        <source>Of two matches that are closer, the poorer is dropped. The paper's value.</source>
        <translation>Liegen zwei Treffer dichter beieinander, wird der schlechtere verworfen. Wert der Publikation.</translation>
    </message>
    <message>
        <source>Of two maxima of V that are closer, the lower is dropped. Ours: the paper's 0.35 s as a share of its walkers' step.</source>
        <translation>Liegen zwei Maxima von V dichter beieinander, wird das niedrigere verworfen. Eigene Festlegung: die 0,35 s der Publikation als Anteil am Schritt ihrer Probanden.</translation>
    </message>
    <message>
        <source>Off medication</source>
        <translation>Ohne Medikation (OFF)</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Versatz (s)</translation>
    </message>
    <message>
        <source>Older adults who cannot stand in tandem for 10 s are at risk of falling (CDC STEADI).</source>
        <translation>Ältere Menschen, die keine 10 s im Tandemstand stehen können, sind sturzgefährdet (CDC STEADI).</translation>
    </message>
    <message>
        <source>Older adults who take 12 s or more are at risk of falling (CDC STEADI).</source>
        <translation>Ältere Menschen, die 12 s oder länger brauchen, sind sturzgefährdet (CDC STEADI).</translation>
    </message>
    <message>
        <source>On %1. Other visits keep their own.</source>
        <translation>Am %1. Andere Termine behalten ihre eigenen.</translation>
    </message>
    <message>
        <source>On a treadmill, step length is this speed times step time, in place of an estimate.</source>
        <translation>Auf dem Laufband ist die Schrittlänge diese Geschwindigkeit mal der Schrittdauer, anstelle einer Schätzung.</translation>
    </message>
    <message>
        <source>On medication</source>
        <translation>Mit Medikation (ON)</translation>
    </message>
    <message>
        <source>On the sensor (s)</source>
        <translation>Sensorzeit (s)</translation>
    </message>
    <message>
        <source>On “Go”, the person rises from a chair, walks 3 m at the usual pace, turns, walks back and sits down. Record 3 s of still sitting before and after.</source>
        <translation>Auf „Los“ steht die Person vom Stuhl auf, geht 3 m im üblichen Tempo, wendet, geht zurück und setzt sich. Zeichnen Sie davor und danach 3 s ruhiges Sitzen auf.</translation>
    </message>
    <message>
        <source>One leg</source>
        <translation>Einbeinstand</translation>
    </message>
    <message>
        <source>One of the five parts that add up to the sensor's time.</source>
        <translation>Einer der fünf Teile, die zusammen die Zeit des Sensors ergeben.</translation>
    </message>
    <message>
        <source>One of the two has a warning that puts its values in doubt.</source>
        <translation>Eine der beiden Messungen hat eine Warnung, die ihre Werte infrage stellt.</translation>
    </message>
    <message>
        <source>One of the two has the same value in every case.</source>
        <translation>Eine der beiden Größen hat in allen Fällen denselben Wert.</translation>
    </message>
    <message>
        <source>One of the two lacks this characteristic.</source>
        <translation>Bei einer der beiden fehlt dieses Merkmal.</translation>
    </message>
    <message>
        <source>One speed was given for all steps, so this only mirrors step time.</source>
        <translation>Für alle Schritte wurde eine einzige Geschwindigkeit angegeben; dieser Wert spiegelt daher nur die Schrittdauer wider.</translation>
    </message>
    <message>
        <source>One speed was given for all steps.</source>
        <translation>Für alle Schritte wurde eine einzige Geschwindigkeit angegeben.</translation>
    </message>
    <message>
        <source>One step in %1 is drawn.</source>
        <translation>Dargestellt ist einer von je %1 Schritten.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first rise on.</source>
        <translation>Ab dem ersten Aufstehen wurden nur %1 s aufgezeichnet.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first step on.</source>
        <translation>Ab dem ersten Schritt wurden nur %1 s aufgezeichnet.</translation>
    </message>
    <message>
        <source>Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments are those of the extensors, plantar flexors and hip abductors.</source>
        <translation>Es zählen nur Zyklen, die mit einem sauberen Plattenkontakt beginnen. Bei Plug-in Gait sind die Momente der Extensoren, Plantarflexoren und Hüftabduktoren positiv.</translation>
    </message>
    <message>
        <source>Only one group under one condition has this characteristic.</source>
        <translation>Dieses Merkmal liegt nur für eine Gruppe unter einer Bedingung vor.</translation>
    </message>
    <message>
        <source>Only one heel has a marker, so the other foot has no heel strikes.</source>
        <translation>Nur eine Ferse hat einen Marker; der andere Fuß hat daher keine Fersenaufsätze.</translation>
    </message>
    <message>
        <source>Only one heel sensor is named.</source>
        <translation>Es ist nur ein Fersensensor genannt.</translation>
    </message>
    <message>
        <source>Only steps that both systems have count. Turns and other excluded spans are left out of both.</source>
        <translation>Gewertet werden nur Schritte, die beide Systeme erfasst haben. Wenden und andere ausgeschlossene Abschnitte entfallen bei beiden.</translation>
    </message>
    <message>
        <source>Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file.</source>
        <translation>Öffnen Sie TotalAcceleration.csv, Accelerometer.csv oder die ganze ZIP-Datei.</translation>
    </message>
    <message>
        <source>Open a gaitdesk database as a lab (--db). For an ActiGraph .agd file, open its .gt3x file.</source>
        <translation>Öffnen Sie eine gaitdesk-Datenbank als Labor (--db). Öffnen Sie statt einer .agd-Datei von ActiGraph die zugehörige .gt3x-Datei.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program and save it again.</source>
        <translation>Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Öffnen Sie sie in einer Tabellenkalkulation, und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Open the .bin file instead.</source>
        <translation>Öffnen Sie stattdessen die .bin-Datei.</translation>
    </message>
    <message>
        <source>Open the .bin file, or convert it without epochs.</source>
        <translation>Öffnen Sie die .bin-Datei, oder konvertieren Sie sie ohne Epochen.</translation>
    </message>
    <message>
        <source>Open the .gt3x file, or export the raw data from ActiLife.</source>
        <translation>Öffnen Sie die .gt3x-Datei, oder exportieren Sie die Rohdaten aus ActiLife.</translation>
    </message>
    <message>
        <source>Open the accelerometer's file, whose columns are in g.</source>
        <translation>Öffnen Sie die Datei des Beschleunigungssensors, deren Spalten die Einheit g haben.</translation>
    </message>
    <message>
        <source>Open the database with the newest version of gaitdesk.</source>
        <translation>Öffnen Sie die Datenbank mit der neuesten Version von gaitdesk.</translation>
    </message>
    <message>
        <source>Open the file beside it whose name ends in _motion.tsv.</source>
        <translation>Öffnen Sie die Datei im selben Ordner, deren Name auf _motion.tsv endet.</translation>
    </message>
    <message>
        <source>Open the recording that the device or its software made.</source>
        <translation>Öffnen Sie die Aufzeichnung, die das Gerät oder seine Software erstellt hat.</translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation>Den synthetischen Demo-Patienten öffnen.</translation>
    </message>
    <message>
        <source>Open the trial's file of 3D data.</source>
        <translation>Öffnen Sie die Datei mit den 3D-Daten des Versuchs.</translation>
    </message>
    <message>
        <source>Open the trial's marker file (TRC), or say what its columns are (--name).</source>
        <translation>Öffnen Sie die Markerdatei (TRC) des Versuchs, oder geben Sie an, was die Spalten bedeuten (--name).</translation>
    </message>
    <message>
        <source>Opens the window, and in it these recordings or folders.</source>
        <translation>Öffnet das Fenster und darin diese Aufzeichnungen oder Ordner.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>measures</comment>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Divers</translation>
    </message>
    <message>
        <source>Other activity</source>
        <translation>Andere Aktivität</translation>
    </message>
    <message>
        <source>Other estimates of step length and speed</source>
        <translation>Weitere Schätzungen von Schrittlänge und Gehgeschwindigkeit</translation>
    </message>
    <message>
        <source>Other lab settings: the name, the logo, the paper or the reference values.</source>
        <translation>Andere Laboreinstellungen: Name, Logo, Papierformat oder Referenzwerte.</translation>
    </message>
    <message>
        <source>Other offsets (s)</source>
        <translation>Anderer Versatz (s)</translation>
    </message>
    <message>
        <source>Other than on %2: %1.</source>
        <translation>Anders als am %2: %1.</translation>
    </message>
    <message>
        <source>Other, left</source>
        <translation>Vergleich, links</translation>
    </message>
    <message>
        <source>Other, right</source>
        <translation>Vergleich, rechts</translation>
    </message>
    <message>
        <source>Our rule reads each step's side from the sway of the trunk. Under the paper's rule one missed step swaps all that follow, or there are no sides.</source>
        <translation>Unsere Regel bestimmt die Seite jedes Schritts aus dem Schwanken des Rumpfs. Nach der Regel der Publikation vertauscht ein übersehener Schritt alle folgenden, oder es gibt keine Seiten.</translation>
    </message>
    <message>
        <source>Ours: lower peaks are taken for standing. Lower it if weak steps are missed; at 0 every peak counts, as in the paper, whose walks held no standing.</source>
        <translation>Eigene Festlegung: Niedrigere Spitzen gelten als Stehen. Senken Sie den Wert, wenn schwache Schritte übersehen werden; bei 0 zählt jede Spitze, wie in der Publikation, deren Gehsequenzen kein Stehen enthielten.</translation>
    </message>
    <message>
        <source>Outcomes of the week</source>
        <translation>Ergebnisse der Woche</translation>
    </message>
    <message>
        <source>Outlying step time</source>
        <translation>Auffällige Schrittdauer</translation>
    </message>
    <message>
        <source>Outlying toe-off</source>
        <translation>Auffällige Zehenablösung</translation>
    </message>
    <message>
        <source>Outside the pass</source>
        <translation>Außerhalb des Durchgangs</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Part of this session is damaged in the database.</source>
        <translation>Ein Teil dieser Sitzung ist in der Datenbank beschädigt.</translation>
    </message>
    <message>
        <source>Parts of the test</source>
        <translation>Teile des Tests</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Patient file</source>
        <translation>Patientendatei</translation>
    </message>
    <message>
        <source>Pause</source>
        <comment>a part of a walk</comment>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Peak speed of the turn</source>
        <translation>Höchstgeschwindigkeit der Wende</translation>
    </message>
    <message>
        <source>Peak turning speed</source>
        <translation>Höchste Drehgeschwindigkeit</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>Peaks of AP</source>
        <translation>AP-Spitzen</translation>
    </message>
    <message>
        <source>Pelv. obl.</source>
        <translation>Beck.-Schief.</translation>
    </message>
    <message>
        <source>Pelv. rot.</source>
        <translation>Beck.-Rot.</translation>
    </message>
    <message>
        <source>Pelv. tilt</source>
        <translation>Beck.-Kipp.</translation>
    </message>
    <message>
        <source>Pelvic obliquity</source>
        <translation>Beckenschiefstand</translation>
    </message>
    <message>
        <source>Pelvic rotation</source>
        <translation>Beckenrotation</translation>
    </message>
    <message>
        <source>Pelvic tilt</source>
        <translation>Beckenkippung</translation>
    </message>
    <message>
        <source>Pelvis angles</source>
        <translation>Beckenwinkel</translation>
    </message>
    <message>
        <source>Pelvis markers</source>
        <translation>Beckenmarker</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>People and heel strikes</source>
        <translation>Personen und Fersenaufsätze</translation>
    </message>
    <message>
        <source>Perhaps outside normal, but from too few steps: %1.</source>
        <translation>Vielleicht außerhalb der Norm, aber aus zu wenigen Schritten: %1.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Phase to check</source>
        <translation>Zu prüfende Phase</translation>
    </message>
    <message>
        <source>Phases of the stride</source>
        <translation>Phasen des Doppelschritts</translation>
    </message>
    <message>
        <source>Pictures of the tests</source>
        <translation>Abbildungen zu den Tests</translation>
    </message>
    <message>
        <source>Place along the mat</source>
        <translation>Position auf dem Teppich</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Platziert</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Platzierung</translation>
    </message>
    <message>
        <source>Plain pendulum</source>
        <translation>Einfaches Pendel</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Platte %1</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Plots: %1</source>
        <translation>Diagramme: %1</translation>
    </message>
    <message>
        <source>Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.</source>
        <translation>Positiv sind Vorkippung, Hochstand dieser Seite, Flexion, Adduktion, Inversion und Innenrotation.</translation>
    </message>
    <message>
        <source>Precision (%)</source>
        <translation>Positiver Vorhersagewert (%)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.</source>
        <translation>Pseudonymisiert: ID und Dateiname sind erfunden, die Datumsangaben verschoben, Freitext ist weggelassen.</translation>
    </message>
    <message>
        <source>Purging erases “%1” from the database for good. It cannot be undone.</source>
        <translation>„%1“ wird endgültig aus der Datenbank gelöscht. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Put it back, or import it again.</source>
        <translation>Legen Sie sie zurück, oder importieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Put it in the same folder, or choose the columns by number (on the command line, --columns X,Y,Z).</source>
        <translation>Legen Sie sie in denselben Ordner, oder wählen Sie die Spalten nach Nummer (in der Befehlszeile: --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Parabel</translation>
    </message>
    <message>
        <source>Quiet standing</source>
        <translation>Ruhiges Stehen</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right, one letter</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Ratio of closed to open eyes</source>
        <translation>Verhältnis geschlossene zu offenen Augen</translation>
    </message>
    <message>
        <source>Reading stopped: %1.</source>
        <translation>Das Lesen wurde abgebrochen: %1.</translation>
    </message>
    <message>
        <source>Reconstruct the markers in the capture program, and export the trial again.</source>
        <translation>Rekonstruieren Sie die Marker im Aufnahmeprogramm und exportieren Sie den Versuch erneut.</translation>
    </message>
    <message>
        <source>Record with the g-force meter.</source>
        <translation>Zeichnen Sie mit dem g-Kraft-Messer (g-Force Meter) auf.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Recordings in which a detector is compared with itself: %1. Their perfect agreement says nothing about its accuracy.</source>
        <translation>Aufzeichnungen, in denen ein Detektor mit sich selbst verglichen wird: %1. Ihre perfekte Übereinstimmung sagt nichts über seine Genauigkeit aus.</translation>
    </message>
    <message>
        <source>Recordings: %1.</source>
        <translation>Aufzeichnungen: %1.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation>Referenzmethode</translation>
    </message>
    <message>
        <source>Reference's method</source>
        <translation>Methode der Referenz</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referenz: %1</translation>
    </message>
    <message>
        <source>Reference: %1. Source: %2. %3</source>
        <translation>Referenz: %1. Quelle: %2. %3</translation>
    </message>
    <message>
        <source>Regularity and symmetry</source>
        <translation>Regelmäßigkeit und Symmetrie</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Remove a phase: %1</source>
        <translation>Phase entfernen: %1</translation>
    </message>
    <message>
        <source>Remove one of the two lines.</source>
        <translation>Entfernen Sie eine der beiden Zeilen.</translation>
    </message>
    <message>
        <source>Remove the extra heel strike</source>
        <translation>Überzähligen Fersenaufsatz entfernen</translation>
    </message>
    <message>
        <source>Remove the extra toe-off</source>
        <translation>Überzählige Zehenablösung entfernen</translation>
    </message>
    <message>
        <source>Remove the phase</source>
        <translation>Phase entfernen</translation>
    </message>
    <message>
        <source>Remove the video “%1”</source>
        <translation>Video „%1“ entfernen</translation>
    </message>
    <message>
        <source>Removes spikes. The paper's five samples at 100 Hz.</source>
        <translation>Entfernt Störspitzen. Entspricht den fünf Abtastwerten bei 100 Hz aus der Publikation.</translation>
    </message>
    <message>
        <source>Report %1 is damaged.</source>
        <translation>Bericht %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Resolution of that cadence</source>
        <translation>Auflösung dieser Kadenz</translation>
    </message>
    <message>
        <source>Resolution of that step length</source>
        <translation>Auflösung dieser Schrittlänge</translation>
    </message>
    <message>
        <source>Restore a backup, in the File menu or with “gaitdesk db restore”.</source>
        <translation>Stellen Sie eine Sicherung wieder her, im Menü „Datei“ oder mit „gaitdesk db restore“.</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Ruhepausen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>Geprüft von %1 am %2</translation>
    </message>
    <message>
        <source>Reviewed on %1</source>
        <translation>Geprüft am %1</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>side of the body</comment>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Right foot</source>
        <translation>Rechter Fuß</translation>
    </message>
    <message>
        <source>Right foot on the mat</source>
        <translation>Rechter Fuß auf dem Teppich</translation>
    </message>
    <message>
        <source>Right heel</source>
        <translation>Rechte Ferse</translation>
    </message>
    <message>
        <source>Right heel strike</source>
        <translation>Fersenaufsatz rechts</translation>
    </message>
    <message>
        <source>Right heel, total acceleration</source>
        <translation>Rechte Ferse, Gesamtbeschleunigung</translation>
    </message>
    <message>
        <source>Right heel: %1</source>
        <translation>Rechte Ferse: %1</translation>
    </message>
    <message>
        <source>Right side in &amp;green</source>
        <translation>Rechte Seite in Grü&amp;n</translation>
    </message>
    <message>
        <source>Right toe-off</source>
        <translation>Zehenablösung rechts</translation>
    </message>
    <message>
        <source>Rise</source>
        <comment>from a chair</comment>
        <translation>Aufstehen</translation>
    </message>
    <message>
        <source>Rises a day</source>
        <translation>Aufstehen pro Tag</translation>
    </message>
    <message>
        <source>Rises counted</source>
        <translation>Gezählte Aufstehvorgänge</translation>
    </message>
    <message>
        <source>Rises found</source>
        <translation>Gefundene Aufstehvorgänge</translation>
    </message>
    <message>
        <source>Rises found: %1.</source>
        <translation>Gefundene Aufstehvorgänge: %1.</translation>
    </message>
    <message>
        <source>Rises in 30 s</source>
        <translation>Aufstehvorgänge in 30 s</translation>
    </message>
    <message>
        <source>Rising from a chair</source>
        <translation>Aufstehen vom Stuhl</translation>
    </message>
    <message>
        <source>Rising or sitting down</source>
        <translation>Aufstehen oder Hinsetzen</translation>
    </message>
    <message>
        <source>Root mean square of acceleration</source>
        <translation>Effektivwert (RMS) der Beschleunigung</translation>
    </message>
    <message>
        <source>Rows are missing (%1 in all, the first before line %2). They are left as gaps.</source>
        <translation>Es fehlen Zeilen (insgesamt %1, die erste vor Zeile %2). Sie bleiben als Lücken bestehen.</translation>
    </message>
    <message>
        <source>Rows left out because they cannot be read: %1. The first is line %2. %3</source>
        <translation>Ausgelassene unlesbare Zeilen: %1. Die erste ist Zeile %2. %3</translation>
    </message>
    <message>
        <source>Rows left out because they repeat an event: %1.</source>
        <translation>Ausgelassene Zeilen, die ein Ereignis wiederholen: %1.</translation>
    </message>
    <message>
        <source>Rows with cells that cannot be read (%1 in all, the first in line %2) are left as gaps there.</source>
        <translation>Zeilen mit unlesbaren Zellen (insgesamt %1, erstmals in Zeile %2) haben an diesen Stellen Lücken.</translation>
    </message>
    <message>
        <source>Run the installer again, or export the recording as CSV.</source>
        <translation>Führen Sie das Installationsprogramm erneut aus, oder exportieren Sie die Aufzeichnung als CSV.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Joggen</translation>
    </message>
    <message>
        <source>SD %1</source>
        <translation>SD %1</translation>
    </message>
    <message>
        <source>SD of the difference</source>
        <translation>SD der Differenz</translation>
    </message>
    <message>
        <source>Same side twice</source>
        <translation>Zweimal dieselbe Seite</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Samples left out because a value is missing: %1.</source>
        <translation>Ausgelassene Abtastwerte, bei denen ein Wert fehlt: %1.</translation>
    </message>
    <message>
        <source>Samples left out because their times are out of order: %1.</source>
        <translation>Ausgelassene Abtastwerte, deren Zeiten nicht in der richtigen Reihenfolge sind: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are all zeros, which marks missing data: %1.</source>
        <translation>Ausgelassene Abtastwerte, die nur aus Nullen bestehen (Zeichen für fehlende Daten): %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are damaged or have no time: %1.</source>
        <translation>Ausgelassene Abtastwerte, die beschädigt sind oder keine Zeit haben: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they repeat a time: %1 of %2.</source>
        <translation>Ausgelassene Abtastwerte, die eine Zeit wiederholen: %1 von %2.</translation>
    </message>
    <message>
        <source>Samples lost and filled in from their neighbours: %1 of %2.</source>
        <translation>Verlorene und aus Nachbarwerten ergänzte Abtastwerte: %1 von %2.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Messwerte, die als verloren gelten, weil sie nur aus Nullen bestehen: %1 von %2. Kurze Verluste werden aus den Nachbarwerten ergänzt, längere sind Lücken.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they repeat the one before during movement: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Messwerte, die als verloren gelten, weil sie während der Bewegung den vorigen wiederholen: %1 von %2. Kurze Verluste werden aus den Nachbarwerten ergänzt, längere sind Lücken.</translation>
    </message>
    <message>
        <source>Samples with no gyroscope value: %1. The value before each was kept.</source>
        <translation>Abtastwerte ohne Gyroskopwert: %1. Es wurde jeweils der vorherige Wert beibehalten.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save a table as CSV or xlsx, or open the recording itself.</source>
        <translation>Speichern Sie eine Tabelle als CSV oder xlsx, oder öffnen Sie die Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>Save fewer trials in each file.</source>
        <translation>Speichern Sie weniger Versuche je Datei.</translation>
    </message>
    <message>
        <source>Save it again with gzip or no compression.</source>
        <translation>Speichern Sie sie erneut mit gzip oder ohne Kompression.</translation>
    </message>
    <message>
        <source>Save the acceleration as a matrix of three columns, or as CSV.</source>
        <translation>Speichern Sie die Beschleunigung als Matrix mit drei Spalten oder als CSV.</translation>
    </message>
    <message>
        <source>Save the rows of the lower back's sensor as a file of their own.</source>
        <translation>Speichern Sie die Zeilen des Sensors am unteren Rücken als eigene Datei.</translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation>Speichern Sie das Tabellenblatt als CSV.</translation>
    </message>
    <message>
        <source>Save the table as CSV or xlsx.</source>
        <translation>Speichern Sie die Tabelle als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>Save the table as xlsx or CSV, without a password.</source>
        <translation>Speichern Sie die Tabelle ohne Passwort als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Save the time and the acceleration alone, or as CSV.</source>
        <translation>Speichern Sie nur die Zeit und die Beschleunigung, oder speichern Sie als CSV.</translation>
    </message>
    <message>
        <source>Say what the names in the file mean</source>
        <translation>Namen in der Datei zuordnen</translation>
    </message>
    <message>
        <source>Say which markers they are; on the command line, with --marker ROLE=LABEL for left_heel, right_heel, left_toe, right_toe and pelvis.</source>
        <translation>Geben Sie an, welche Marker es sind; in der Befehlszeile mit --marker ROLE=LABEL für left_heel, right_heel, left_toe, right_toe und pelvis.</translation>
    </message>
    <message>
        <source>Scaling exponent of stride time</source>
        <translation>Skalierungsexponent der Doppelschrittdauer</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Second derivative</source>
        <translation>Zweite Ableitung</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Zweite Referenz</translation>
    </message>
    <message>
        <source>Second wavelet derivative: toe-offs at its minima</source>
        <translation>Zweite Wavelet-Ableitung: Zehenablösungen an ihren Minima</translation>
    </message>
    <message>
        <source>Semi-tandem</source>
        <translation>Semitandem</translation>
    </message>
    <message>
        <source>Sensitivity (%)</source>
        <translation>Sensitivität (%)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation>Sensorhöhe</translation>
    </message>
    <message>
        <source>Sensor time = offset + reference time × (1 + drift).</source>
        <translation>Sensorzeit = Versatz + Referenzzeit × (1 + Drift).</translation>
    </message>
    <message>
        <source>Sensor − reference</source>
        <translation>Sensor − Referenz</translation>
    </message>
    <message>
        <source>Sensor − reference (95 % CI)</source>
        <translation>Sensor − Referenz (95-%-KI)</translation>
    </message>
    <message>
        <source>Sensor − reference (ms)</source>
        <translation>Sensor − Referenz (ms)</translation>
    </message>
    <message>
        <source>Sensor's method</source>
        <translation>Methode des Sensors</translation>
    </message>
    <message>
        <source>Sensor: %1</source>
        <translation>Sensor: %1</translation>
    </message>
    <message>
        <source>Sensors on the feet measure strides, and not single steps.</source>
        <translation>Sensoren an den Füßen messen Doppelschritte, keine einzelnen Schritte.</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>Sitzung %1</translation>
    </message>
    <message>
        <source>Session %1: %2</source>
        <translation>Sitzung %1: %2</translation>
    </message>
    <message>
        <source>Sessions of “%1” added: %2. Brought up to date: %3. Already there: %4.</source>
        <translation>Sitzungen von „%1“ hinzugefügt: %2. Aktualisiert: %3. Bereits vorhanden: %4.</translation>
    </message>
    <message>
        <source>Sessions that are erased with the patient: %1.</source>
        <translation>Sitzungen, die mit dem Patienten endgültig gelöscht werden: %1.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Einstellungen der Messgrößen</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Share of the clinic's</source>
        <translation>Anteil am Wert der Klinik</translation>
    </message>
    <message>
        <source>Shared clock</source>
        <translation>Gemeinsame Uhr</translation>
    </message>
    <message>
        <source>Shorter runs of heel strikes are not counted as walking. The default is ours.</source>
        <translation>Kürzere Folgen von Fersenaufsätzen zählen nicht als Gehen. Der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>Shortest step</source>
        <translation>Kürzester Schritt</translation>
    </message>
    <message>
        <source>Shortest swing</source>
        <translation>Kürzester Schwung</translation>
    </message>
    <message>
        <source>Showing video takes the FFmpeg libraries, which this gaitdesk does not have.</source>
        <translation>Für Videos sind die FFmpeg-Bibliotheken nötig, die diesem gaitdesk fehlen.</translation>
    </message>
    <message>
        <source>Side agreement (%)</source>
        <translation>Seitenübereinstimmung (%)</translation>
    </message>
    <message>
        <source>Side not known</source>
        <translation>Seite unbekannt</translation>
    </message>
    <message>
        <source>Sign the visit of %1</source>
        <translation>Termin vom %1 signieren</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation>Signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Signed on %1</source>
        <translation>Signiert am %1</translation>
    </message>
    <message>
        <source>Signed report %1 is damaged.</source>
        <translation>Der signierte Bericht %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Single support</source>
        <translation>Einbeinstand</translation>
    </message>
    <message>
        <source>Single support is the time in a stride that this foot alone is on the ground.</source>
        <translation>Der Einbeinstand ist die Zeit im Doppelschritt, in der nur dieser Fuß Bodenkontakt hat.</translation>
    </message>
    <message>
        <source>Sitting down</source>
        <translation>Hinsetzen</translation>
    </message>
    <message>
        <source>Sitting, standing or walking a day</source>
        <translation>Sitzen, Stehen oder Gehen pro Tag</translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation>6-Minuten-Gehtest</translation>
    </message>
    <message>
        <source>Sixty seconds divided by the mean step time.</source>
        <translation>Sechzig Sekunden geteilt durch die mittlere Schrittdauer.</translation>
    </message>
    <message>
        <source>Size of the slope</source>
        <translation>Betrag der Steigung</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>Slope of V (m/s³)</source>
        <translation>Steigung von V (m/s³)</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Verlangsamung</translation>
    </message>
    <message>
        <source>Smallest turn</source>
        <translation>Kleinste Wende</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Some footfalls (%1) have a Real Foot Flag of 0 and may be a cane or a partial print. They were kept: delete those that are not steps.</source>
        <translation>Einige Fußkontakte (%1) haben ein Real Foot Flag von 0 und können ein Gehstock oder ein Teilabdruck sein. Sie wurden beibehalten: Löschen Sie diejenigen, die keine Schritte sind.</translation>
    </message>
    <message>
        <source>Some moments and powers are left out, as they are too small or too large for walking. Check that the model was given the plate and the body mass.</source>
        <translation>Einige Momente und Leistungen sind ausgelassen, da sie für das Gehen zu klein oder zu groß sind. Prüfen Sie, ob das Modell die Platte und das Körpergewicht erhalten hat.</translation>
    </message>
    <message>
        <source>Some of this looks like stairs, running or another activity, and is left out of the measures. If it was level walking, delete those phases.</source>
        <translation>Ein Teil sieht nach Treppe, Joggen oder einer anderen Aktivität aus und geht nicht in die Messwerte ein. War es Gehen in der Ebene, löschen Sie diese Phasen.</translation>
    </message>
    <message>
        <source>Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate.</source>
        <translation>Einige Anfänge oder Enden einer Belastung (%1) wurden ausgelassen, da der Fuß nicht sauber auf einer Platte stand.</translation>
    </message>
    <message>
        <source>Someone else has brought this record back, or has purged it already.</source>
        <translation>Jemand anderes hat diesen Eintrag zurückgeholt oder bereits endgültig gelöscht.</translation>
    </message>
    <message>
        <source>Someone else has changed this meanwhile, so your change has not been stored.</source>
        <translation>Jemand anderes hat dies inzwischen geändert, daher wurde Ihre Änderung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Someone else has changed this session since you opened it, so your last change was not stored.</source>
        <translation>Jemand anderes hat diese Sitzung geändert, seit Sie sie geöffnet haben. Ihre letzte Änderung wurde daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>Someone else has moved a pass of this reference, so your last change was not stored.</source>
        <translation>Jemand anderes hat einen Durchgang dieser Referenz verschoben, daher wurde Ihre letzte Änderung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Source file</source>
        <translation>Quelldatei</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>Spans left out</source>
        <translation>Nicht gewertete Abschnitte</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Gehgeschwindigkeit</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Geschwindigkeit (m/s)</translation>
    </message>
    <message>
        <source>Speed in short walks</source>
        <translation>Tempo auf kurzen Wegen</translation>
    </message>
    <message>
        <source>Speed over 10 m</source>
        <translation>Geschwindigkeit über 10 m</translation>
    </message>
    <message>
        <source>Speeding up and slowing down are not steady walking. The default is ours.</source>
        <translation>Beschleunigen und Abbremsen sind kein gleichmäßiges Gehen. Der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>Split %1 at %2</source>
        <translation>%1 bei %2 teilen</translation>
    </message>
    <message>
        <source>Stage 3: heel strikes from the slope of AP</source>
        <translation>Stufe 3: Fersenaufsätze aus der Steigung von AP</translation>
    </message>
    <message>
        <source>Stages 1 and 2: maxima of V, and toe-offs at the minima after them</source>
        <translation>Stufen 1 und 2: Maxima von V und Zehenablösungen an den folgenden Minima</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days differ; only those with a star include the method's error.</source>
        <translation>Treppen und Joggen zählen als Schritte, aber nicht für Geschwindigkeit und Rhythmus. Die Intervalle zeigen, wie sich die Tage unterscheiden; nur die mit Stern enthalten den Fehler der Methode.</translation>
    </message>
    <message>
        <source>Stance %1 of %2 s</source>
        <translation>Standphase %1 von %2 s</translation>
    </message>
    <message>
        <source>Stance lasts from a heel strike to the same foot's toe-off.</source>
        <translation>Die Standphase dauert vom Fersenaufsatz bis zur Zehenablösung desselben Fußes.</translation>
    </message>
    <message>
        <source>Stance time</source>
        <translation>Standphasendauer</translation>
    </message>
    <message>
        <source>Standard deviation of acceleration</source>
        <translation>Standardabweichung der Beschleunigung</translation>
    </message>
    <message>
        <source>Standing balance</source>
        <translation>Gleichgewicht im Stand</translation>
    </message>
    <message>
        <source>Standing does not show which way the sensor faces. State its axes to get this.</source>
        <translation>Im Stand zeigt sich nicht, wie der Sensor ausgerichtet ist. Geben Sie dafür seine Achsen an.</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a part of a walk</comment>
        <translation>Losgehen</translation>
    </message>
    <message>
        <source>State the rate; on the command line, with --rate.</source>
        <translation>Geben Sie die Rate an; in der Befehlszeile mit --rate.</translation>
    </message>
    <message>
        <source>State the sampling rate (on the command line, --rate HZ).</source>
        <translation>Geben Sie die Abtastrate an (in der Befehlszeile: --rate HZ).</translation>
    </message>
    <message>
        <source>State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).</source>
        <translation>Geben Sie die Einheit oder den Wert für 1 g an (in der Befehlszeile --units g, --units ms2 oder --scale N).</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Steepest AP</source>
        <translation>AP am steilsten</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Schritt für Schritt</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Schrittzahl</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Schrittlänge</translation>
    </message>
    <message>
        <source>Step length comes from the feet's positions, a given speed or the trunk's movement.</source>
        <translation>Die Schrittlänge stammt aus den Fußpositionen, einer angegebenen Geschwindigkeit oder der Bewegung des Rumpfs.</translation>
    </message>
    <message>
        <source>Step length correction</source>
        <translation>Schrittlängenkorrektur</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Schrittnummer</translation>
    </message>
    <message>
        <source>Step regularity %1</source>
        <translation>Schrittregelmäßigkeit %1</translation>
    </message>
    <message>
        <source>Step regularity over stride regularity, which is %1 in symmetric gait.</source>
        <translation>Schrittregelmäßigkeit geteilt durch Doppelschrittregelmäßigkeit; bei symmetrischem Gang %1.</translation>
    </message>
    <message>
        <source>Step speed</source>
        <translation>Schrittgeschwindigkeit</translation>
    </message>
    <message>
        <source>Step symmetry %1</source>
        <translation>Schrittsymmetrie %1</translation>
    </message>
    <message>
        <source>Step time</source>
        <translation>Schrittdauer</translation>
    </message>
    <message>
        <source>Step time (ms)</source>
        <translation>Schrittdauer (ms)</translation>
    </message>
    <message>
        <source>Step time variability</source>
        <translation>Schrittdauer, Variabilität</translation>
    </message>
    <message>
        <source>Step time, Bland-Altman</source>
        <translation>Schrittdauer, Bland-Altman</translation>
    </message>
    <message>
        <source>Step time, s</source>
        <translation>Schrittdauer, s</translation>
    </message>
    <message>
        <source>Step time, step by step</source>
        <translation>Schrittdauer, Schritt für Schritt</translation>
    </message>
    <message>
        <source>Step width</source>
        <translation>Schrittbreite</translation>
    </message>
    <message>
        <source>Step width is the sideways distance between the heels, where their positions were measured.</source>
        <translation>Die Schrittbreite ist der seitliche Abstand der Fersen, sofern deren Positionen gemessen wurden.</translation>
    </message>
    <message>
        <source>Step-time error (%)</source>
        <translation>Fehler der Schrittdauer (%)</translation>
    </message>
    <message>
        <source>Step-time error (ms)</source>
        <translation>Fehler der Schrittdauer (ms)</translation>
    </message>
    <message>
        <source>Step-time error: %1 ms.</source>
        <translation>Fehler der Schrittdauer: %1 ms.</translation>
    </message>
    <message>
        <source>Step: %1</source>
        <translation>Schritt: %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Steps a day</source>
        <translation>Schritte pro Tag</translation>
    </message>
    <message>
        <source>Steps behind this value: %1</source>
        <translation>Zugrunde liegende Schritte: %1</translation>
    </message>
    <message>
        <source>Steps between passes</source>
        <translation>Schritte zwischen Durchgängen</translation>
    </message>
    <message>
        <source>Steps counted: %1 by the sensor, %2 on video.</source>
        <translation>Gezählte Schritte: %1 vom Sensor, %2 im Video.</translation>
    </message>
    <message>
        <source>Steps in a pass</source>
        <translation>Schritte je Durchgang</translation>
    </message>
    <message>
        <source>Steps in a turn</source>
        <translation>Schritte pro Wende</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures, as the papers measured straight walking only. Walks that you give are used whole.</source>
        <translation>Schritte in einer Wende werden markiert und nicht gewertet, da die Publikationen nur Geradeausgehen gemessen haben. Von Ihnen vorgegebene Gehsequenzen werden ganz verwendet.</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures. The default is ours.</source>
        <translation>Schritte in einer Wende werden markiert und nicht gewertet. Der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Schritte je Stunde</translation>
    </message>
    <message>
        <source>Steps left out at each start and stop</source>
        <translation>Nicht gewertete Schritte je Start und Stopp</translation>
    </message>
    <message>
        <source>Steps measured: %1.</source>
        <translation>Gemessene Schritte: %1.</translation>
    </message>
    <message>
        <source>Steps of %1 m are too long for so slow a cadence.</source>
        <translation>Schritte von %1 m sind für eine so niedrige Kadenz zu lang.</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a part of a walk</comment>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so under “Names in the file” (--name).</source>
        <translation>Gespeicherte Ereignisse mit unbekannten Bezeichnungen wurden nicht gelesen: %1. Sind es Fersenaufsätze oder Zehenablösungen, geben Sie das unter „Namen in der Datei“ an (--name).</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Doppelschrittlänge</translation>
    </message>
    <message>
        <source>Stride length is the way that a foot goes from a heel strike to its next.</source>
        <translation>Die Doppelschrittlänge ist der Weg eines Fußes von einem Fersenaufsatz bis zu seinem nächsten.</translation>
    </message>
    <message>
        <source>Stride regularity %1</source>
        <translation>Doppelschrittregelmäßigkeit %1</translation>
    </message>
    <message>
        <source>Stride series</source>
        <translation>Doppelschrittfolge</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Doppelschrittdauer</translation>
    </message>
    <message>
        <source>Stride time (s)</source>
        <translation>Doppelschrittdauer (s)</translation>
    </message>
    <message>
        <source>Stride time from toe-offs</source>
        <translation>Doppelschrittdauer aus Zehenablösungen</translation>
    </message>
    <message>
        <source>Stride time variation</source>
        <translation>Doppelschrittdauer, Variation</translation>
    </message>
    <message>
        <source>Stride time variation from toe-offs</source>
        <translation>Doppelschrittdauer, Variation aus Zehenablösungen</translation>
    </message>
    <message>
        <source>Stride: %1</source>
        <translation>Doppelschritt: %1</translation>
    </message>
    <message>
        <source>Strides compared where the reference lost a heel strike: %1.</source>
        <translation>Verglichene Doppelschritte, in denen der Referenz ein Fersenaufsatz fehlt: %1.</translation>
    </message>
    <message>
        <source>Stumble</source>
        <comment>a part of a walk</comment>
        <translation>Stolpern</translation>
    </message>
    <message>
        <source>Summer time begins or ends during the recording, going by the time zone %1. Its days follow that change.</source>
        <translation>Nach der Zeitzone %1 beginnt oder endet die Sommerzeit während der Aufnahme. Ihre Tage folgen dieser Umstellung.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Untergrund</translation>
    </message>
    <message>
        <source>Swap side: %1</source>
        <translation>Seite tauschen: %1</translation>
    </message>
    <message>
        <source>Sway (RMS)</source>
        <translation>Körperschwankung (RMS)</translation>
    </message>
    <message>
        <source>Sway area (95 % ellipse)</source>
        <translation>Schwankfläche (95-%-Ellipse)</translation>
    </message>
    <message>
        <source>Sway forward and back</source>
        <translation>Schwankung vor und zurück</translation>
    </message>
    <message>
        <source>Sway frequency</source>
        <translation>Schwankfrequenz</translation>
    </message>
    <message>
        <source>Sway from side to side</source>
        <translation>Seitliche Schwankung</translation>
    </message>
    <message>
        <source>Sway jerk</source>
        <translation>Ruck der Schwankung</translation>
    </message>
    <message>
        <source>Sway path</source>
        <translation>Schwankweg</translation>
    </message>
    <message>
        <source>Swing</source>
        <comment>phase of the stride</comment>
        <translation>Schwungphase</translation>
    </message>
    <message>
        <source>Swing is the time in a stride that the foot is off the ground.</source>
        <translation>Die Schwungphase ist die Zeit im Doppelschritt, in der der Fuß keinen Bodenkontakt hat.</translation>
    </message>
    <message>
        <source>Swing time</source>
        <translation>Schwungphasendauer</translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation>Synthetischer Demo-Patient</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Take over the corrections of trial %1</source>
        <translation>Korrekturen von Versuch %1 übernehmen</translation>
    </message>
    <message>
        <source>Tandem</source>
        <translation>Tandem</translation>
    </message>
    <message>
        <source>Template (Micó-Amigo 2016)</source>
        <translation>Vorlage (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Tests of each</source>
        <translation>Tests je Person</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Test-Retest-Studie</translation>
    </message>
    <message>
        <source>That is about as fast as the slowest healthy people walk.</source>
        <translation>Das ist etwa so schnell, wie die langsamsten Gesunden gehen.</translation>
    </message>
    <message>
        <source>That is slower than most healthy people walk.</source>
        <translation>Das ist langsamer, als die meisten Gesunden gehen.</translation>
    </message>
    <message>
        <source>That is within the range of healthy people.</source>
        <translation>Das liegt im Bereich gesunder Menschen.</translation>
    </message>
    <message>
        <source>The C3D file does not say how its numbers are written.</source>
        <translation>Die C3D-Datei gibt ihr Zahlenformat nicht an.</translation>
    </message>
    <message>
        <source>The C3D file ends before its frames.</source>
        <translation>Die C3D-Datei endet vor ihren Frames.</translation>
    </message>
    <message>
        <source>The C3D file ends before its parameters.</source>
        <translation>Die C3D-Datei endet vor ihren Parametern.</translation>
    </message>
    <message>
        <source>The C3D file gives no scale for its markers.</source>
        <translation>Die C3D-Datei gibt keine Skalierung für ihre Marker an.</translation>
    </message>
    <message>
        <source>The C3D file has more than %1 markers.</source>
        <translation>Die C3D-Datei enthält mehr als %1 Marker.</translation>
    </message>
    <message>
        <source>The C3D file has neither markers nor analog channels.</source>
        <translation>Die C3D-Datei enthält weder Marker noch Analogkanäle.</translation>
    </message>
    <message>
        <source>The C3D file has no markers, force plates, accelerometers or footswitches.</source>
        <translation>Die C3D-Datei enthält keine Marker, Kraftmessplatten, Beschleunigungssensoren oder Fußschalter.</translation>
    </message>
    <message>
        <source>The C3D file has no room for another group of parameters.</source>
        <translation>Die C3D-Datei bietet keinen Platz für eine weitere Parametergruppe.</translation>
    </message>
    <message>
        <source>The C3D file has no whole frame.</source>
        <translation>Die C3D-Datei enthält keinen vollständigen Frame.</translation>
    </message>
    <message>
        <source>The C3D file is larger than 1 GiB.</source>
        <translation>Die C3D-Datei ist größer als 1 GiB.</translation>
    </message>
    <message>
        <source>The ID “%1” differs from “%2” only in capitals or spaces, but they count as two patients.</source>
        <translation>Die ID „%1“ unterscheidet sich von „%2“ nur in Großschreibung oder Leerzeichen, doch beide gelten als zwei Patienten.</translation>
    </message>
    <message>
        <source>The ID “%1” is already in use here, perhaps for another person.</source>
        <translation>Die ID „%1“ ist hier bereits vergeben, vielleicht an eine andere Person.</translation>
    </message>
    <message>
        <source>The MAT file has more than the limit of a million arrays, or nests them more than %1 deep.</source>
        <translation>Die MAT-Datei überschreitet die Grenze von einer Million Arrays oder verschachtelt sie tiefer als %1 Ebenen.</translation>
    </message>
    <message>
        <source>The MAT file is damaged or cut off before its first whole recording.</source>
        <translation>Die MAT-Datei ist vor ihrer ersten vollständigen Aufzeichnung beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The Motive export has no markers.</source>
        <translation>Der Motive-Export enthält keine Marker.</translation>
    </message>
    <message>
        <source>The Optotrak file has no whole frame.</source>
        <translation>Die Optotrak-Datei enthält keinen vollständigen Frame.</translation>
    </message>
    <message>
        <source>The Optotrak file holds raw, analog or rigid-body data, not 3D markers.</source>
        <translation>Die Optotrak-Datei enthält Roh-, Analog- oder Starrkörperdaten, keine 3D-Marker.</translation>
    </message>
    <message>
        <source>The Qualisys export holds neither 3D markers nor a force plate.</source>
        <translation>Der Qualisys-Export enthält weder 3D-Marker noch eine Kraftmessplatte.</translation>
    </message>
    <message>
        <source>The RMS distance of nine joint angles from the normal curves.</source>
        <translation>Der RMS-Abstand von neun Gelenkwinkeln zu den Normkurven.</translation>
    </message>
    <message>
        <source>The SD of a Gaussian that removes the ringing after a heel strike before the peaks of AP are sought. Ours; the paper has none.</source>
        <translation>Die SD eines Gauß-Filters, der das Nachschwingen nach dem Fersenaufsatz entfernt, bevor die AP-Spitzen gesucht werden. Eigene Festlegung; die Publikation hat keinen.</translation>
    </message>
    <message>
        <source>The SD of a day's bouts over their mean, averaged over the valid days.</source>
        <translation>Die SD der Episoden eines Tages geteilt durch ihren Mittelwert, gemittelt über die gültigen Tage.</translation>
    </message>
    <message>
        <source>The SD of the Gaussian wavelet. The papers give none; ours follows the cadence.</source>
        <translation>Die SD des Gauß-Wavelets. Die Publikationen nennen keine; unsere richtet sich nach der Kadenz.</translation>
    </message>
    <message>
        <source>The Shapiro-Wilk test is defined for at most %1 cases.</source>
        <translation>Der Shapiro-Wilk-Test ist für höchstens %1 Fälle definiert.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers or force plates; only its events were read.</source>
        <translation>Der Vicon-Export enthält keine Marker oder Kraftmessplatten; nur seine Ereignisse wurden gelesen.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers, force plates or gait events.</source>
        <translation>Der Vicon-Export enthält keine Marker, Kraftmessplatten oder Gangereignisse.</translation>
    </message>
    <message>
        <source>The _channels.tsv that names the columns of this BIDS table is missing.</source>
        <translation>Die _channels.tsv, die die Spalten dieser BIDS-Tabelle benennt, fehlt.</translation>
    </message>
    <message>
        <source>The accelerometer was left out. %1 %2</source>
        <translation>Der Beschleunigungssensor wurde ausgelassen. %1 %2</translation>
    </message>
    <message>
        <source>The accelerometer “%1” is taken to be on the lower back.</source>
        <translation>Es wird angenommen, dass der Beschleunigungssensor „%1“ am unteren Rücken saß.</translation>
    </message>
    <message>
        <source>The analog channels cannot be told apart and were left out.</source>
        <translation>Die Analogkanäle lassen sich nicht unterscheiden und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The area of the ellipse that holds 95 % of the path.</source>
        <translation>Die Fläche der Ellipse, die 95 % des Weges enthält.</translation>
    </message>
    <message>
        <source>The array “%1” is damaged or cut off.</source>
        <translation>Das Array „%1“ ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The arrays hold more than the limit of %1 million numbers.</source>
        <translation>Die Arrays überschreiten die Grenze von %1 Millionen Zahlen.</translation>
    </message>
    <message>
        <source>The autocorrelation at one step, which is %1 if all steps are alike.</source>
        <translation>Die Autokorrelation im Abstand eines Schritts; sie beträgt %1, wenn alle Schritte gleich sind.</translation>
    </message>
    <message>
        <source>The autocorrelation at one stride, which is 1 if all strides are alike.</source>
        <translation>Die Autokorrelation im Abstand eines Doppelschritts; sie beträgt 1, wenn alle Doppelschritte gleich sind.</translation>
    </message>
    <message>
        <source>The axis given as forward does not seem to point forward. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>Die als vorwärts angegebene Achse scheint nicht nach vorn zu zeigen. Die Achsen wurden wie angegeben verwendet; Zeitpunkte und Seiten können daher falsch sein. Prüfen Sie, wie der Sensor getragen wurde.</translation>
    </message>
    <message>
        <source>The axis given as vertical does not point up during walking. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>Die als vertikal angegebene Achse zeigt beim Gehen nicht nach oben. Die Achsen wurden wie angegeben verwendet; Zeitpunkte und Seiten können daher falsch sein. Prüfen Sie, wie der Sensor getragen wurde.</translation>
    </message>
    <message>
        <source>The backup is damaged, so it was not restored.</source>
        <translation>Die Sicherung ist beschädigt und wurde daher nicht wiederhergestellt.</translation>
    </message>
    <message>
        <source>The cases are too few or too alike to bound the ICC's interval.</source>
        <translation>Die Fälle sind zu wenige oder zu ähnlich, um das Intervall des ICC einzugrenzen.</translation>
    </message>
    <message>
        <source>The change since %1 is not judged. %2</source>
        <translation>Die Veränderung seit dem %1 wird nicht beurteilt. %2</translation>
    </message>
    <message>
        <source>The clock changes by an hour in line %1, as it does for summer time. The samples are taken to go on without a break, on the earlier clock.</source>
        <translation>Die Uhr springt in Zeile %1 um eine Stunde, wie bei der Zeitumstellung. Es wird angenommen, dass die Messwerte ohne Unterbrechung nach der bisherigen Uhrzeit weiterlaufen.</translation>
    </message>
    <message>
        <source>The clocks were aligned by the events themselves, which hides any delay of the detector. Give the offset to measure it.</source>
        <translation>Die Uhren wurden anhand der Ereignisse selbst abgeglichen, was eine Verzögerung des Detektors verdeckt. Geben Sie den Versatz an, um sie zu messen.</translation>
    </message>
    <message>
        <source>The column “%1” is not understood.</source>
        <translation>Die Spalte „%1“ wird nicht erkannt.</translation>
    </message>
    <message>
        <source>The columns are recording, person, visit, group, condition and height.</source>
        <translation>Die Spalten heißen recording, person, visit, group, condition und height.</translation>
    </message>
    <message>
        <source>The columns are recording, reference, person, group, condition and height.</source>
        <translation>Die Spalten heißen recording, reference, person, group, condition und height.</translation>
    </message>
    <message>
        <source>The columns have no names, so columns %1 to %2 are taken to be the acceleration. If that is wrong, choose the columns (--columns).</source>
        <translation>Die Spalten haben keine Namen; daher gelten die Spalten %1 bis %2 als Beschleunigung. Falls das falsch ist, wählen Sie die Spalten (--columns).</translation>
    </message>
    <message>
        <source>The commands that “gaitdesk --help” lists need none.</source>
        <translation>Die Befehle, die „gaitdesk --help“ auflistet, brauchen keinen.</translation>
    </message>
    <message>
        <source>The confidence %1 is not between 0 and 1.</source>
        <translation>Die Erkennungssicherheit %1 liegt nicht zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>The count is compared with all the heel strikes of the recording.</source>
        <translation>Die Schrittzahl wird mit allen Fersenaufsätzen der Aufzeichnung verglichen.</translation>
    </message>
    <message>
        <source>The cut-off of the low-pass filter on the markers. The default is ours.</source>
        <translation>Die Grenzfrequenz des Tiefpassfilters für die Marker. Der Standardwert ist eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>The database cannot be opened.</source>
        <translation>Die Datenbank kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The database is damaged, so no backup was made and the earlier ones stay.</source>
        <translation>Die Datenbank ist beschädigt. Daher wurde keine Sicherung erstellt, und die früheren bleiben erhalten.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>Die Datenbank ist beschädigt.</translation>
    </message>
    <message>
        <source>The database is locked by another program.</source>
        <translation>Die Datenbank ist durch ein anderes Programm gesperrt.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>Die Datenbank ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>The database refused the change (%1).</source>
        <translation>Die Datenbank hat die Änderung abgelehnt (%1).</translation>
    </message>
    <message>
        <source>The database was written by a newer version of gaitdesk.</source>
        <translation>Die Datenbank wurde mit einer neueren Version von gaitdesk geschrieben.</translation>
    </message>
    <message>
        <source>The date “%1” was read with the month first. Check the date of the session.</source>
        <translation>Das Datum „%1“ wurde mit dem Monat an erster Stelle gelesen. Prüfen Sie das Datum der Sitzung.</translation>
    </message>
    <message>
        <source>The detector is unsure of this heel strike.</source>
        <translation>Der Detektor ist bei diesem Fersenaufsatz unsicher.</translation>
    </message>
    <message>
        <source>The detector is unsure of this step's toe-off.</source>
        <translation>Der Detektor ist bei der Zehenablösung dieses Schritts unsicher.</translation>
    </message>
    <message>
        <source>The device's clock was set during the recording. What follows is placed after a short gap, so its times of day are not known.</source>
        <translation>Die Uhr des Geräts wurde während der Aufzeichnung gestellt. Der folgende Teil wird nach einer kurzen Lücke angefügt; seine Uhrzeiten sind daher unbekannt.</translation>
    </message>
    <message>
        <source>The difference is the same in every case.</source>
        <translation>Die Differenz ist in allen Fällen gleich.</translation>
    </message>
    <message>
        <source>The difference is within the detector's own error.</source>
        <translation>Der Unterschied liegt innerhalb des Eigenfehlers des Detektors.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the database.</source>
        <translation>Der Datenträger konnte die Datenbank nicht lesen oder schreiben.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>The disk is too full for a backup.</source>
        <translation>Der Datenträger ist zu voll für eine Sicherung.</translation>
    </message>
    <message>
        <source>The distance of the measured steps divided by their time, or a belt's or timed speed.</source>
        <translation>Die Strecke der gemessenen Schritte geteilt durch ihre Dauer, oder die Geschwindigkeit des Bands oder der Messstrecke.</translation>
    </message>
    <message>
        <source>The distance walked during one sample.</source>
        <translation>Die in einem Abtastintervall zurückgelegte Strecke.</translation>
    </message>
    <message>
        <source>The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.</source>
        <translation>Die Strecke in einem Gehtest auf Zeit. Beim 10-m-Gehtest die Messstrecke, falls sie nicht 10 m beträgt.</translation>
    </message>
    <message>
        <source>The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people.</source>
        <translation>Der Punkt ist der Wert, die Linie sein 95-%-Intervall, und im schattierten Bereich liegen 95 % der Gesunden.</translation>
    </message>
    <message>
        <source>The dot is your value, and the line how far off the measurement may be. A ring is your value at the visit before. Most healthy people are in the shaded band. Cadence is the number of steps you take in a minute. Your clinician can tell you what this means for you.</source>
        <translation>Der Punkt ist Ihr Wert, und die Linie zeigt, wie weit die Messung abweichen kann. Ein Ring ist Ihr Wert beim Termin davor. Die meisten Gesunden liegen im schattierten Bereich. Die Kadenz ist die Zahl Ihrer Schritte pro Minute. Ihr Behandlungsteam erklärt Ihnen, was das für Sie bedeutet.</translation>
    </message>
    <message>
        <source>The earlier value is flagged, so read the change with care.</source>
        <translation>Der frühere Wert ist markiert; lesen Sie die Veränderung mit Vorsicht.</translation>
    </message>
    <message>
        <source>The estimate was not trained on people of this height, so it may lie outside its interval. Time a known distance.</source>
        <translation>Die Schätzung wurde nicht an Personen dieser Körpergröße trainiert und kann daher außerhalb ihres Intervalls liegen. Stoppen Sie die Zeit für eine bekannte Strecke.</translation>
    </message>
    <message>
        <source>The even over the odd among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Die geraden geteilt durch die ungeraden der ersten 20 Harmonischen eines Doppelschritts; höher ist symmetrischer.</translation>
    </message>
    <message>
        <source>The event at %1 s has no side, which a C3D file needs.</source>
        <translation>Das Ereignis bei %1 s hat keine Seite; eine C3D-Datei braucht sie.</translation>
    </message>
    <message>
        <source>The events have been edited since this report was made.</source>
        <translation>Seit der Erstellung dieses Berichts wurden die Ereignisse bearbeitet.</translation>
    </message>
    <message>
        <source>The events have not been reviewed. Doubtful steps: %1.</source>
        <translation>Die Ereignisse wurden nicht geprüft. Fragliche Schritte: %1.</translation>
    </message>
    <message>
        <source>The events were found with low confidence.</source>
        <translation>Die Ereignisse wurden mit geringer Sicherheit erkannt.</translation>
    </message>
    <message>
        <source>The export does not give the side of every footfall.</source>
        <translation>Der Export nennt nicht für jeden Fußkontakt die Seite.</translation>
    </message>
    <message>
        <source>The export does not show which step each length belongs to. As in PKMAS, it is taken to end at that foot's next contact. Export the heel locations too, to be sure.</source>
        <translation>Der Export zeigt nicht, zu welchem Schritt jede Länge gehört. Wie in PKMAS wird angenommen, dass er beim nächsten Kontakt dieses Fußes endet. Exportieren Sie zur Sicherheit auch die Fersenpositionen.</translation>
    </message>
    <message>
        <source>The export has no measured markers, so those fitted to the skeleton were used.</source>
        <translation>Der Export enthält keine gemessenen Marker; daher wurden die an das Skelett angepassten verwendet.</translation>
    </message>
    <message>
        <source>The factors make more than %1 groups. A measured number belongs in the model as a covariate, not as a factor.</source>
        <translation>Die Faktoren ergeben mehr als %1 Gruppen. Ein Messwert gehört als Kovariate ins Modell, nicht als Faktor.</translation>
    </message>
    <message>
        <source>The feet do not land in turn. Check that the two recordings are of different feet and are on one clock.</source>
        <translation>Die Füße setzen nicht abwechselnd auf. Prüfen Sie, ob die beiden Aufzeichnungen von verschiedenen Füßen stammen und dieselbe Uhr haben.</translation>
    </message>
    <message>
        <source>The feet swing toward their heels. If the person walks backward, these events are wrong; if not, the heel and toe markers are swapped.</source>
        <translation>Die Füße schwingen in Richtung der Fersen. Geht die Person rückwärts, sind diese Ereignisse falsch; andernfalls sind Fersen- und Zehenmarker vertauscht.</translation>
    </message>
    <message>
        <source>The file can be read. It holds no accelerometer.</source>
        <translation>Die Datei ist lesbar. Sie enthält keinen Beschleunigungssensor.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Die Datei kann nicht geöffnet werden: %1.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei kann nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>The file cannot be replaced, probably because another program has it open.</source>
        <translation>Die Datei kann nicht ersetzt werden, vermutlich weil sie in einem anderen Programm geöffnet ist.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the rate (--rate).</source>
        <translation>Die Datei nennt %1 Hz, ihre Zeiten ergeben aber %2 Hz; dieser Wert wird verwendet. Falls das falsch ist, geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.</source>
        <translation>Die Datei nennt ihre Skalierung nicht. Anhand der Erdbeschleunigung werden %1 Counts je 1 g angenommen.</translation>
    </message>
    <message>
        <source>The file does not hold what the method “%1” needs.</source>
        <translation>Die Datei enthält nicht, was die Methode „%1“ braucht.</translation>
    </message>
    <message>
        <source>The file gives neither a sampling rate nor times.</source>
        <translation>Die Datei nennt weder eine Abtastrate noch Zeiten.</translation>
    </message>
    <message>
        <source>The file gives no frame rate between %1 and %2 Hz.</source>
        <translation>Die Datei nennt keine Bildrate zwischen %1 und %2 Hz.</translation>
    </message>
    <message>
        <source>The file gives no length unit. By the size of the body it was taken to be %1.</source>
        <translation>Die Datei nennt keine Längeneinheit. Anhand der Körpermaße wurde %1 angenommen.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold rising times in a unit that can be told.</source>
        <translation>Die Datei nennt keine Abtastrate, und die Spalte „%1“, die mit „%2“ beginnt, enthält keine aufsteigenden Zeiten in einer erkennbaren Einheit.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate.</source>
        <translation>Die Datei nennt keine Abtastrate.</translation>
    </message>
    <message>
        <source>The file goes on after its last record, number %1. The rest was left out.</source>
        <translation>Die Datei geht nach ihrem letzten Datensatz (Nr. %1) weiter. Der Rest wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file has angles but nothing to find events in. Place the heel strikes by hand, or keep its forces or markers beside it under a like name.</source>
        <translation>Die Datei enthält Winkel, aber nichts, worin sich Ereignisse finden lassen. Setzen Sie die Fersenaufsätze von Hand, oder legen Sie die Kräfte oder Marker unter ähnlichem Namen daneben.</translation>
    </message>
    <message>
        <source>The file has been moved or changed since it was imported.</source>
        <translation>Die Datei wurde seit dem Import verschoben oder geändert.</translation>
    </message>
    <message>
        <source>The file has gait events of several people. Only those of one were read.</source>
        <translation>Die Datei enthält Gangereignisse mehrerer Personen. Nur die einer Person wurden gelesen.</translation>
    </message>
    <message>
        <source>The file has more than %1 footfalls.</source>
        <translation>Die Datei enthält mehr als %1 Fußkontakte.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers or %2 marker positions.</source>
        <translation>Die Datei enthält mehr als %1 Marker oder %2 Markerpositionen.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers, %2 frames or %3 marker positions.</source>
        <translation>Die Datei enthält mehr als %1 Marker, %2 Frames oder %3 Markerpositionen.</translation>
    </message>
    <message>
        <source>The file has more than the limit of 10 million events.</source>
        <translation>Die Datei überschreitet die Grenze von 10 Millionen Ereignissen.</translation>
    </message>
    <message>
        <source>The file has no POINT parameters, so it was read by its header alone.</source>
        <translation>Die Datei hat keine POINT-Parameter und wurde daher nur anhand des Dateikopfs gelesen.</translation>
    </message>
    <message>
        <source>The file has no clock, so days count from its start and any 12 hours of wear will do.</source>
        <translation>Die Datei hat keine Uhrzeit. Die Tage zählen daher ab ihrem Beginn, und beliebige 12 Stunden Tragezeit genügen.</translation>
    </message>
    <message>
        <source>The file has no column “side”, so left and right are unknown.</source>
        <translation>Die Datei hat keine Spalte „side“; links und rechts sind daher unbekannt.</translation>
    </message>
    <message>
        <source>The file has no ground reaction forces, and no joint angles under a known name.</source>
        <translation>Die Datei enthält keine Bodenreaktionskräfte und keine Gelenkwinkel mit bekanntem Namen.</translation>
    </message>
    <message>
        <source>The file has no marker positions.</source>
        <translation>Die Datei enthält keine Markerpositionen.</translation>
    </message>
    <message>
        <source>The file has no row of numbers below its header.</source>
        <translation>Die Datei enthält unter dem Dateikopf keine Zeile mit Zahlen.</translation>
    </message>
    <message>
        <source>The file holds a second set of angles, which was not read: %1. To read that one, choose it under “Names in the file” (--name).</source>
        <translation>Die Datei enthält einen zweiten Satz Winkel, der nicht gelesen wurde: %1. Um ihn zu lesen, wählen Sie ihn unter „Namen in der Datei“ (--name).</translation>
    </message>
    <message>
        <source>The file holds no acceleration.</source>
        <translation>Die Datei enthält keine Beschleunigung.</translation>
    </message>
    <message>
        <source>The file holds no plain array of samples. Tables, records and other objects are not read.</source>
        <translation>Die Datei enthält kein einfaches Array von Messwerten. Tabellen, Datensätze und andere Objekte werden nicht gelesen.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Die Datei enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The file holds no table of normal curves.</source>
        <translation>Die Datei enthält keine Tabelle mit Normkurven.</translation>
    </message>
    <message>
        <source>The file holds no table of reference values.</source>
        <translation>Die Datei enthält keine Tabelle mit Referenzwerten.</translation>
    </message>
    <message>
        <source>The file holds no table.</source>
        <translation>Die Datei enthält keine Tabelle.</translation>
    </message>
    <message>
        <source>The file holds several sensors or trials (%1). “%2” was read; to read another, choose it (--part).</source>
        <translation>Die Datei enthält mehrere Sensoren oder Versuche (%1). Gelesen wurde „%2“; um einen anderen zu lesen, wählen Sie ihn aus (--part).</translation>
    </message>
    <message>
        <source>The file holds the markers of %1 people. The one with marker number %2 is measured. If that is not the patient, choose the markers (--marker %3).</source>
        <translation>Die Datei enthält die Marker von %1 Personen. Gemessen wird die mit dem Marker Nummer %2. Falls das nicht der Patient ist, wählen Sie die Marker aus (--marker %3).</translation>
    </message>
    <message>
        <source>The file is cut off after record %1.</source>
        <translation>Die Datei ist nach Datensatz %1 abgeschnitten.</translation>
    </message>
    <message>
        <source>The file is cut off in line %1, which was left out.</source>
        <translation>Die Datei ist in Zeile %1 abgeschnitten; diese wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file is cut off in page %1. Its whole samples were kept.</source>
        <translation>Die Datei ist in Datenseite %1 abgeschnitten. Deren vollständige Abtastwerte wurden beibehalten.</translation>
    </message>
    <message>
        <source>The file is cut off inside its last block, which was left out.</source>
        <translation>Die Datei ist in ihrem letzten Block abgeschnitten; dieser wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of its %2 frames.</source>
        <translation>Die Datei ist abgeschnitten: Sie enthält %1 ihrer %2 Frames.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so the end of the recording may be missing.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten; das Ende der Aufzeichnung kann daher fehlen.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so trials or reference events may be missing.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten; Versuche oder Referenzereignisse können daher fehlen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is not in Unicode and seems not to be in a Western European alphabet, so its names may be garbled. Save it as UTF-8.</source>
        <translation>Die Datei ist nicht in Unicode und anscheinend nicht in einem westeuropäischen Alphabet geschrieben; Namen darin können daher verstümmelt sein. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>The file labels this sensor “%1”. If it was worn there, do not use the results: the methods are not made for the wrist.</source>
        <translation>Die Datei bezeichnet diesen Sensor als „%1“. Wurde er dort getragen, verwenden Sie die Ergebnisse nicht: Die Methoden sind nicht für das Handgelenk gemacht.</translation>
    </message>
    <message>
        <source>The file lists no events.</source>
        <translation>Die Datei enthält keine Ereignisse.</translation>
    </message>
    <message>
        <source>The file names no markers.</source>
        <translation>Die Datei nennt keine Marker.</translation>
    </message>
    <message>
        <source>The file names the patient and is not encrypted. Send it by a secure way.</source>
        <translation>Die Datei nennt den Patienten namentlich und ist nicht verschlüsselt. Versenden Sie sie auf sicherem Weg.</translation>
    </message>
    <message>
        <source>The file reads as %1 samples at %2 Hz, lasting %3 s.</source>
        <translation>Die Datei ergibt %1 Abtastwerte bei %2 Hz, Dauer %3 s.</translation>
    </message>
    <message>
        <source>The file seems to be cut off in line %1, which was left out. %2</source>
        <translation>Die Datei scheint in Zeile %1 abgeschnitten zu sein; diese wurde ausgelassen. %2</translation>
    </message>
    <message>
        <source>The file was read with the answers given for an earlier one with the same columns: %1.</source>
        <translation>Die Datei wurde mit den Angaben gelesen, die für eine frühere Datei mit denselben Spalten gemacht wurden: %1.</translation>
    </message>
    <message>
        <source>The file's header and its parameters disagree on %1. The header was followed wherever its value is possible.</source>
        <translation>Dateikopf und Parameter widersprechen sich bei %1. Wo der Wert des Dateikopfs möglich ist, wurde er verwendet.</translation>
    </message>
    <message>
        <source>The file's times are UTC. Its days follow the time zone %1.</source>
        <translation>Die Zeiten der Datei sind UTC. Ihre Tage folgen der Zeitzone %1.</translation>
    </message>
    <message>
        <source>The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If that is wrong, state the unit (--units).</source>
        <translation>Die Einheit der Datei kann nicht stimmen. Die Schwerkraft misst %1; daher gelten die Werte als %2. Falls das falsch ist, geben Sie die Einheit an (--units).</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Der Ordner kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>The folder for temporary files is full or cannot be written.</source>
        <translation>Der Ordner für temporäre Dateien ist voll oder nicht beschreibbar.</translation>
    </message>
    <message>
        <source>The frame numbers rise in steps of %1, so the rows are taken to be at %2 Hz.</source>
        <translation>Die Frame-Nummern steigen jeweils um %1; daher wird für die Zeilen eine Rate von %2 Hz angenommen.</translation>
    </message>
    <message>
        <source>The frames are not in order: %2 follows %1.</source>
        <translation>Die Frames sind nicht in der richtigen Reihenfolge: %2 folgt auf %1.</translation>
    </message>
    <message>
        <source>The frames jump from %1 to %2.</source>
        <translation>Die Frames springen von %1 auf %2.</translation>
    </message>
    <message>
        <source>The frequency below which 95 % of its power lies.</source>
        <translation>Die Frequenz, unterhalb der 95 % der Signalleistung liegen.</translation>
    </message>
    <message>
        <source>The grey band is the mean ± 1 SD of “%1”.</source>
        <translation>Das graue Band ist Mittelwert ± 1 SD von „%1“.</translation>
    </message>
    <message>
        <source>The gyroscope has another rate than the accelerometer, so it is not used.</source>
        <translation>Das Gyroskop hat eine andere Abtastrate als der Beschleunigungssensor und wird daher nicht verwendet.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit, and its values are too large for deg/s, so it is not used.</source>
        <translation>Das Gyroskop hat keine Einheit, und seine Werte sind für °/s zu groß; es wird daher nicht verwendet.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.</source>
        <translation>Das Gyroskop hat keine Einheit. Seine Werte sind für °/s zu klein; daher wird rad/s angenommen.</translation>
    </message>
    <message>
        <source>The gyroscope is missing from part of the recording, so it is not used.</source>
        <translation>Das Gyroskop fehlt in einem Teil der Aufzeichnung und wird daher nicht verwendet.</translation>
    </message>
    <message>
        <source>The header does not say inDegrees. By their size, the angles were taken as radians.</source>
        <translation>Im Kopf fehlt inDegrees. Nach ihrer Größe wurden die Winkel als Bogenmaß gelesen.</translation>
    </message>
    <message>
        <source>The header gives the number of frames as %1, but the file has %2.</source>
        <translation>Der Dateikopf gibt die Anzahl der Frames mit %1 an, die Datei enthält aber %2.</translation>
    </message>
    <message>
        <source>The header gives the number of markers as %1, but the file names %2.</source>
        <translation>Der Dateikopf gibt die Anzahl der Marker mit %1 an, die Datei nennt aber %2.</translation>
    </message>
    <message>
        <source>The header is incomplete, and no data follow it.</source>
        <translation>Der Dateikopf ist unvollständig, und es folgen keine Daten.</translation>
    </message>
    <message>
        <source>The header of this EDF file is damaged or cut off.</source>
        <translation>Der Dateikopf dieser EDF-Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The header of this GENEActiv file lacks its calibration.</source>
        <translation>Im Dateikopf dieser GENEActiv-Datei fehlt die Kalibrierung.</translation>
    </message>
    <message>
        <source>The header promises %1 pages, but the file ends after %2.</source>
        <translation>Der Dateikopf nennt %1 Datenseiten, die Datei endet aber nach %2.</translation>
    </message>
    <message>
        <source>The intervals cover the variation between steps, and not the method's own error.</source>
        <translation>Die Intervalle erfassen die Streuung zwischen den Schritten, nicht den Eigenfehler der Methode.</translation>
    </message>
    <message>
        <source>The knee never bends by %1°, as it does in any healthy walk.</source>
        <translation>Das Knie beugt sich nie um %1°, wie es das bei jedem gesunden Gang tut.</translation>
    </message>
    <message>
        <source>The lab's database is not there.</source>
        <translation>Die Datenbank des Labors wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>The lab's database. The default is the one last chosen in the window.</source>
        <translation>Die Datenbank des Labors. Standard ist die zuletzt im Fenster gewählte.</translation>
    </message>
    <message>
        <source>The landing</source>
        <translation>Aufsetzen</translation>
    </message>
    <message>
        <source>The least gap between the peaks around which the template's sections are cut. The paper's 40 % lets second peaks in; 70 % is ours.</source>
        <translation>Der Mindestabstand der Spitzen, um die herum die Segmente der Vorlage geschnitten werden. Die 40 % der Publikation lassen Nebenspitzen zu; 70 % sind eine eigene Festlegung.</translation>
    </message>
    <message>
        <source>The left heel's recording does not move like a foot.</source>
        <translation>Die Aufzeichnung der linken Ferse bewegt sich nicht wie ein Fuß.</translation>
    </message>
    <message>
        <source>The length of the line that this acceleration draws. It grows with the time stood.</source>
        <translation>Die Länge der Linie, die diese Beschleunigung zeichnet. Sie wächst mit der Stehzeit.</translation>
    </message>
    <message>
        <source>The loops a second that would cover the path at the mean distance from its centre.</source>
        <translation>Die Umläufe pro Sekunde, die den Weg im mittleren Abstand von seinem Zentrum zurücklegen würden.</translation>
    </message>
    <message>
        <source>The manifest lists no recordings.</source>
        <translation>Die Studienliste nennt keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>The marker's forward speed at the event. Ours was set against force plates.</source>
        <translation>Die Vorwärtsgeschwindigkeit des Markers beim Ereignis. Unser Wert wurde anhand von Kraftmessplatten festgelegt.</translation>
    </message>
    <message>
        <source>The markers, forces or footfalls were stored in a layout that this version does not know.</source>
        <translation>Die Marker, Kräfte oder Fußkontakte wurden in einem Format gespeichert, das diese Version nicht kennt.</translation>
    </message>
    <message>
        <source>The mean absolute error is %1 ms (%2 %) and the bias %3 ms. Steps compared: %4.</source>
        <translation>Der mittlere absolute Fehler beträgt %1 ms (%2 %), der Bias %3 ms. Verglichene Schritte: %4.</translation>
    </message>
    <message>
        <source>The mean angle of a turn.</source>
        <translation>Der mittlere Winkel einer Wende.</translation>
    </message>
    <message>
        <source>The mean number of heel strikes in a turn.</source>
        <translation>Die mittlere Zahl der Fersenaufsätze in einer Wende.</translation>
    </message>
    <message>
        <source>The mean number of its maxima in a pass.</source>
        <translation>Die mittlere Anzahl der Maxima des Signals je Durchgang.</translation>
    </message>
    <message>
        <source>The mean number of its minima in a pass.</source>
        <translation>Die mittlere Anzahl der Minima des Signals je Durchgang.</translation>
    </message>
    <message>
        <source>The mean number of times that it crosses its mean in a pass.</source>
        <translation>Wie oft das Signal je Durchgang im Mittel seinen Mittelwert kreuzt.</translation>
    </message>
    <message>
        <source>The mean of a day's bouts, averaged over the valid days.</source>
        <translation>Der Mittelwert der Episoden eines Tages, gemittelt über die gültigen Tage.</translation>
    </message>
    <message>
        <source>The mean of the filtered vertical acceleration, gravity included.</source>
        <translation>Der Mittelwert der gefilterten vertikalen Beschleunigung, einschließlich Erdbeschleunigung.</translation>
    </message>
    <message>
        <source>The mean percentage of a stride from this foot's heel strike to the other's toe-off.</source>
        <translation>Der mittlere prozentuale Anteil am Doppelschritt vom Fersenaufsatz dieses Fußes bis zur Zehenablösung des anderen.</translation>
    </message>
    <message>
        <source>The mean speed of the inverted pendulum, with no correction.</source>
        <translation>Die mittlere Gehgeschwindigkeit nach dem inversen Pendel, ohne Korrektur.</translation>
    </message>
    <message>
        <source>The mean step length of the inverted pendulum, with no correction.</source>
        <translation>Die mittlere Schrittlänge nach dem inversen Pendel, ohne Korrektur.</translation>
    </message>
    <message>
        <source>The mean time from a toe-off to the same foot's next.</source>
        <translation>Die mittlere Zeit von einer Zehenablösung bis zur nächsten desselben Fußes.</translation>
    </message>
    <message>
        <source>The mean time from the start of the bow until upright.</source>
        <translation>Die mittlere Zeit vom Beginn des Vorbeugens bis zum aufrechten Stand.</translation>
    </message>
    <message>
        <source>The mean time from this foot's heel strike to the other foot's toe-off.</source>
        <translation>Die mittlere Zeit vom Fersenaufsatz dieses Fußes bis zur Zehenablösung des anderen.</translation>
    </message>
    <message>
        <source>The mean time that a turn takes.</source>
        <translation>Die mittlere Dauer einer Wende.</translation>
    </message>
    <message>
        <source>The median of a day's bouts, averaged over the valid days.</source>
        <translation>Der Median der Episoden eines Tages, gemittelt über die gültigen Tage.</translation>
    </message>
    <message>
        <source>The methods agree exactly, so there is no interval.</source>
        <translation>Die Methoden stimmen exakt überein; daher gibt es kein Intervall.</translation>
    </message>
    <message>
        <source>The methods disagree so much more than the cases differ that this ICC is not defined.</source>
        <translation>Die Methoden weichen so viel stärker voneinander ab als die Fälle, dass dieser ICC nicht definiert ist.</translation>
    </message>
    <message>
        <source>The model could not be fitted to these values.</source>
        <translation>Das Modell ließ sich nicht an diese Werte anpassen.</translation>
    </message>
    <message>
        <source>The model fits every case exactly, which leaves no error to test against.</source>
        <translation>Das Modell passt in allen Fällen exakt; es bleibt kein Fehler, gegen den getestet werden kann.</translation>
    </message>
    <message>
        <source>The name of “%1” holds another patient's ID. Check that it is this patient's.</source>
        <translation>Der Name von „%1“ enthält die ID eines anderen Patienten. Prüfen Sie, ob die Datei zu diesem Patienten gehört.</translation>
    </message>
    <message>
        <source>The new height has lifted the visit's signature.</source>
        <translation>Die neue Körpergröße hat die Signatur des Termins aufgehoben.</translation>
    </message>
    <message>
        <source>The normal curves lack some of the score's nine angles.</source>
        <translation>Den Normkurven fehlen einige der neun Winkel des Scores.</translation>
    </message>
    <message>
        <source>The notes, date, settings or passes of “%1” differ in the file, and stay as they are here.</source>
        <translation>Notizen, Datum, Einstellungen oder Durchgänge von „%1“ weichen in der Datei ab und bleiben hier unverändert.</translation>
    </message>
    <message>
        <source>The number of columns is %1 in the table, but %2 in its _channels.tsv.</source>
        <translation>Die Anzahl der Spalten beträgt in der Tabelle %1, in ihrer _channels.tsv aber %2.</translation>
    </message>
    <message>
        <source>The number of stops that last longer than a step can.</source>
        <translation>Die Zahl der Halte, die länger dauern, als ein Schritt dauern kann.</translation>
    </message>
    <message>
        <source>The number of times that gait froze.</source>
        <translation>Wie oft der Gang einfror.</translation>
    </message>
    <message>
        <source>The number of turns while walking.</source>
        <translation>Die Zahl der Wenden beim Gehen.</translation>
    </message>
    <message>
        <source>The numbers in this row contradict each other.</source>
        <translation>Die Zahlen in dieser Zeile widersprechen einander.</translation>
    </message>
    <message>
        <source>The odd over the even among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Die ungeraden geteilt durch die geraden der ersten 20 Harmonischen eines Doppelschritts; höher ist symmetrischer.</translation>
    </message>
    <message>
        <source>The original recordings, exported reports and tables, and copies made by other programs have not been touched.</source>
        <translation>Die Originalaufzeichnungen, exportierte Berichte und Tabellen sowie von anderen Programmen erstellte Kopien blieben unberührt.</translation>
    </message>
    <message>
        <source>The other foot's toe-off comes before this heel strike.</source>
        <translation>Die Zehenablösung des anderen Fußes liegt vor diesem Fersenaufsatz.</translation>
    </message>
    <message>
        <source>The p of an ANOVA of sensor − reference (Sejdić 2016). People who walked under several conditions have a random intercept.</source>
        <translation>Der p-Wert einer ANOVA von Sensor − Referenz (Sejdić 2016). Personen, die unter mehreren Bedingungen gegangen sind, haben einen zufälligen Achsenabschnitt.</translation>
    </message>
    <message>
        <source>The p of each term of a linear mixed model with a random intercept for each person (Sejdić 2016), and across conditions random terms for each person's conditions and systems. A small p for the interaction means that the systems disagree on the difference. The contrasts show it as each system finds it.</source>
        <translation>Der p-Wert jedes Terms eines linearen gemischten Modells mit zufälligem Achsenabschnitt je Person (Sejdić 2016), über Bedingungen hinweg auch mit Zufallseffekten für Bedingungen und Systeme jeder Person. Ein kleiner p-Wert der Interaktion bedeutet, dass die Systeme beim Unterschied nicht übereinstimmen. Die Kontraste zeigen ihn so, wie ihn jedes System findet.</translation>
    </message>
    <message>
        <source>The p of the group, by each system alone (Godfrey 2015). The ANCOVA allows for height.</source>
        <translation>Der p-Wert der Gruppe, für jedes System einzeln (Godfrey 2015). Die ANCOVA berücksichtigt die Körpergröße.</translation>
    </message>
    <message>
        <source>The packed data would expand past the limit of 32 GiB or of %1 times their size.</source>
        <translation>Die gepackten Daten würden entpackt die Grenze von 32 GiB oder das %1-Fache ihrer Größe überschreiten.</translation>
    </message>
    <message>
        <source>The packed file is damaged or cut off. What could be unpacked was read, but it may hold wrong values.</source>
        <translation>Die gepackte Datei ist beschädigt oder abgeschnitten. Was sich entpacken ließ, wurde gelesen, kann aber falsche Werte enthalten.</translation>
    </message>
    <message>
        <source>The paper takes peaks of AP, which suit a sensor on the heel itself. The landing, our default, is found anywhere on the shoe.</source>
        <translation>Die Publikation verwendet AP-Spitzen, die zu einem Sensor direkt an der Ferse passen. Das Aufsetzen, unser Standard, wird überall am Schuh erkannt.</translation>
    </message>
    <message>
        <source>The paper takes the flattest AP. The steepest, our default, has half the error.</source>
        <translation>Die Publikation verwendet den flachsten AP-Verlauf. Der steilste, unser Standard, hat den halben Fehler.</translation>
    </message>
    <message>
        <source>The paper's fourth-order Butterworth filter. It is skipped where the sample rate is not above twice this.</source>
        <translation>Der Butterworth-Filter vierter Ordnung aus der Publikation. Er entfällt, wenn die Abtastrate nicht über dem Doppelten dieses Werts liegt.</translation>
    </message>
    <message>
        <source>The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model.</source>
        <translation>Die Methoden der Publikationen verwenden das einfache Pendel. Die übrigen verwenden die beste Schätzung, ein gelerntes Modell.</translation>
    </message>
    <message>
        <source>The passes have fewer than three footfalls on average. If the rows were sorted in a spreadsheet, export the test again.</source>
        <translation>Die Durchgänge haben im Mittel weniger als drei Fußkontakte. Falls die Zeilen in einer Tabellenkalkulation sortiert wurden, exportieren Sie den Test erneut.</translation>
    </message>
    <message>
        <source>The passes overlap in time, so they are not on the sensor's clock.</source>
        <translation>Die Durchgänge überlappen sich zeitlich; sie folgen also nicht der Uhr des Sensors.</translation>
    </message>
    <message>
        <source>The patient has been deleted.</source>
        <translation>Der Patient wurde gelöscht.</translation>
    </message>
    <message>
        <source>The patient now has more than one session of the recording “%1”.</source>
        <translation>Der Patient hat nun mehr als eine Sitzung mit der Aufzeichnung „%1“.</translation>
    </message>
    <message>
        <source>The patient was written to %1</source>
        <translation>Der Patient wurde exportiert nach %1</translation>
    </message>
    <message>
        <source>The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.</source>
        <translation>Das Becken ist %1 m von der Ferse entfernt. Prüfen Sie die Längeneinheit der Datei und die Wahl der Marker.</translation>
    </message>
    <message>
        <source>The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.</source>
        <translation>Das Pendelmodell liefert zu kurze Schritte. Der Standardwert stammt aus mobgap; Zijlstra und Hof 2003 verwenden 1,25.</translation>
    </message>
    <message>
        <source>The pendulum's speed times the correction factor.</source>
        <translation>Die Gehgeschwindigkeit nach dem Pendelmodell mal Korrekturfaktor.</translation>
    </message>
    <message>
        <source>The pendulum's step length times the correction factor.</source>
        <translation>Die Schrittlänge nach dem Pendelmodell mal Korrekturfaktor.</translation>
    </message>
    <message>
        <source>The person stands still for 30 s, looking ahead and not talking. Stay close enough to catch them. Record each condition by itself.</source>
        <translation>Die Person steht 30 s still, blickt geradeaus und spricht nicht. Bleiben Sie nah genug, um sie aufzufangen. Zeichnen Sie jede Bedingung einzeln auf.</translation>
    </message>
    <message>
        <source>The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression and the score.</source>
        <translation>Die Person dreht sich oder geht quer zur Laborachse, was Beckenrotation, Fußprogression und den Score verfälscht.</translation>
    </message>
    <message>
        <source>The plates' forces were smoothed, which makes their strikes early, so they do not replace the stored events.</source>
        <translation>Die Kräfte der Platten wurden geglättet, wodurch ihre Aufsätze zu früh liegen; sie ersetzen die gespeicherten Ereignisse daher nicht.</translation>
    </message>
    <message>
        <source>The range is the lowest to the highest of a small group.</source>
        <translation>Der Bereich reicht vom niedrigsten bis zum höchsten Wert einer kleinen Gruppe.</translation>
    </message>
    <message>
        <source>The range is the middle 95 % of the group's sessions.</source>
        <translation>Der Bereich umfasst die mittleren 95 % der Sitzungen der Gruppe.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.</source>
        <translation>Die Abtastrate von %1 Hz ist zu niedrig, um Schritte zeitlich zu messen. Zeichnen Sie mit mindestens 50 Hz auf.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was used, but the time column implies %2 Hz. If that is right, state it.</source>
        <translation>Verwendet wurde die Rate %1 Hz, die Zeitspalte ergibt aber %2 Hz. Falls Letzteres stimmt, geben Sie diese Rate an.</translation>
    </message>
    <message>
        <source>The record has been erased from the database.</source>
        <translation>Der Eintrag wurde endgültig aus der Datenbank gelöscht.</translation>
    </message>
    <message>
        <source>The record is no longer in this database.</source>
        <translation>Der Eintrag ist nicht mehr in dieser Datenbank.</translation>
    </message>
    <message>
        <source>The recording did not come from a C3D file, or that was too large to keep.</source>
        <translation>Die Aufzeichnung stammt nicht aus einer C3D-Datei, oder diese war zu groß, um gespeichert zu werden.</translation>
    </message>
    <message>
        <source>The recording does not fit in this computer's memory.</source>
        <translation>Die Aufzeichnung passt nicht in den Arbeitsspeicher dieses Computers.</translation>
    </message>
    <message>
        <source>The recording has %1 gaps, %2 s in all, the first at %3 s. No step is counted in or across them.</source>
        <translation>Die Aufzeichnung hat %1 Lücken von insgesamt %2 s, die erste bei %3 s. In ihnen und über sie hinweg wird kein Schritt gezählt.</translation>
    </message>
    <message>
        <source>The recording has a gap of %1 s at %2 s. No step is counted in or across it.</source>
        <translation>Die Aufzeichnung hat bei %2 s eine Lücke von %1 s. In ihr und über sie hinweg wird kein Schritt gezählt.</translation>
    </message>
    <message>
        <source>The recording has gaps, but this record does not give its time.</source>
        <translation>Die Aufzeichnung hat Lücken, aber dieser Datensatz nennt seine Zeit nicht.</translation>
    </message>
    <message>
        <source>The recording has more than the limit of %1 million samples.</source>
        <translation>Die Aufzeichnung überschreitet die Grenze von %1 Millionen Abtastwerten.</translation>
    </message>
    <message>
        <source>The recording has no samples in the walk from %1 s to %2 s.</source>
        <translation>Die Aufzeichnung enthält in der Gehsequenz von %1 s bis %2 s keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The recording holds no gravity, so which way is up was judged from the steps alone. Check the axes.</source>
        <translation>Die Aufzeichnung enthält keine Erdbeschleunigung; wo oben ist, wurde daher nur anhand der Schritte bestimmt. Prüfen Sie die Achsen.</translation>
    </message>
    <message>
        <source>The recording holds several attempts. This is the one with the most steps.</source>
        <translation>Die Aufzeichnung enthält mehrere Durchgänge. Dies ist der mit den meisten Schritten.</translation>
    </message>
    <message>
        <source>The recording is too large to store: its markers and forces take more than 1 GB.</source>
        <translation>Die Aufzeichnung ist zu groß zum Speichern: Ihre Marker und Kräfte belegen mehr als 1 GB.</translation>
    </message>
    <message>
        <source>The reference does not give it.</source>
        <translation>Die Referenz liefert diesen Wert nicht.</translation>
    </message>
    <message>
        <source>The reference has been removed from its session.</source>
        <translation>Die Referenz wurde aus ihrer Sitzung entfernt.</translation>
    </message>
    <message>
        <source>The reference has no toe-offs.</source>
        <translation>Die Referenz enthält keine Zehenablösungen.</translation>
    </message>
    <message>
        <source>The reference's value is about zero.</source>
        <translation>Der Wert der Referenz ist nahe null.</translation>
    </message>
    <message>
        <source>The report could not be printed.</source>
        <translation>Der Bericht konnte nicht gedruckt werden.</translation>
    </message>
    <message>
        <source>The report has been deleted.</source>
        <translation>Der Bericht wurde gelöscht.</translation>
    </message>
    <message>
        <source>The rest of the circuit, which is left out (Godfrey 2015).</source>
        <translation>Der Rest des Rundkurses, der nicht gewertet wird (Godfrey 2015).</translation>
    </message>
    <message>
        <source>The right heel's recording does not move like a foot.</source>
        <translation>Die Aufzeichnung der rechten Ferse bewegt sich nicht wie ein Fuß.</translation>
    </message>
    <message>
        <source>The ring and the change are against %1.</source>
        <translation>Ring und Veränderung beziehen sich auf den %1.</translation>
    </message>
    <message>
        <source>The roles are %1.</source>
        <translation>Die Rollen sind %1.</translation>
    </message>
    <message>
        <source>The root mean square of the filtered vertical acceleration, gravity included.</source>
        <translation>Das quadratische Mittel der gefilterten vertikalen Beschleunigung, einschließlich Erdbeschleunigung.</translation>
    </message>
    <message>
        <source>The root mean square of the lower back's horizontal acceleration.</source>
        <translation>Das quadratische Mittel der horizontalen Beschleunigung des unteren Rückens.</translation>
    </message>
    <message>
        <source>The row has more cells than the others.</source>
        <translation>Die Zeile hat mehr Zellen als die anderen.</translation>
    </message>
    <message>
        <source>The row names both sides.</source>
        <translation>Die Zeile nennt beide Seiten.</translation>
    </message>
    <message>
        <source>The row names no event.</source>
        <translation>Die Zeile nennt kein Ereignis.</translation>
    </message>
    <message>
        <source>The rows are from several sensors in turn, as column “%1” shows.</source>
        <translation>Die Zeilen stammen abwechselnd von mehreren Sensoren, wie die Spalte „%1“ zeigt.</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, so they were interpolated.</source>
        <translation>Die Zeilen haben ungleiche Zeitabstände und wurden daher interpoliert.</translation>
    </message>
    <message>
        <source>The rows have %1 cells but only %2 columns have a name, so commas seem to be both the separator and the decimal mark.</source>
        <translation>Die Zeilen haben %1 Zellen, aber nur %2 Spalten haben einen Namen; das Komma scheint also Trenn- und Dezimalzeichen zugleich zu sein.</translation>
    </message>
    <message>
        <source>The rows seem to be from %1 sensors in turn: each is unlike the row above it, but like the one %1 rows up.</source>
        <translation>Die Zeilen scheinen abwechselnd von %1 Sensoren zu stammen: Jede ähnelt nicht der Zeile darüber, wohl aber der %1 Zeilen höher.</translation>
    </message>
    <message>
        <source>The same file is given for both heels.</source>
        <translation>Für beide Fersen ist dieselbe Datei angegeben.</translation>
    </message>
    <message>
        <source>The same in one direction.</source>
        <translation>Dasselbe in einer Richtung.</translation>
    </message>
    <message>
        <source>The sample rate is too low for all 20 harmonics.</source>
        <translation>Die Abtastrate ist für alle 20 Harmonischen zu niedrig.</translation>
    </message>
    <message>
        <source>The samples are %1 s apart, so this is not raw acceleration.</source>
        <translation>Die Abtastwerte liegen %1 s auseinander; dies sind also keine Rohdaten der Beschleunigung.</translation>
    </message>
    <message>
        <source>The sampling rate (--rate) must be from %1 to %2 Hz.</source>
        <translation>Die Abtastrate (--rate) muss zwischen %1 und %2 Hz liegen.</translation>
    </message>
    <message>
        <source>The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.</source>
        <translation>Der Score ist für die Winkel von Plug-in Gait definiert; diese stammen aus einem OpenSim-Modell.</translation>
    </message>
    <message>
        <source>The sensor and both references, on the steps that all three have.</source>
        <translation>Der Sensor und beide Referenzen, für die Schritte, die alle drei erfasst haben.</translation>
    </message>
    <message>
        <source>The sensor does not move at all.</source>
        <translation>Der Sensor bewegt sich überhaupt nicht.</translation>
    </message>
    <message>
        <source>The sensor has no event where the reference was looking.</source>
        <translation>Der Sensor hat kein Ereignis im Messbereich der Referenz.</translation>
    </message>
    <message>
        <source>The sensor lay still here. Check that it was not worn.</source>
        <translation>Der Sensor lag hier still. Prüfen Sie, ob er nicht getragen wurde.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. Each part of the recording has its own axes. If the sensor stayed in place, state the axes.</source>
        <translation>Der Sensor scheint bei etwa %1 s anders angelegt worden zu sein. Jeder Teil der Aufzeichnung hat eigene Achsen. Falls der Sensor an seinem Platz blieb, geben Sie die Achsen an.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. The stated axes were used throughout, so they are wrong for a part of the recording.</source>
        <translation>Der Sensor scheint bei etwa %1 s anders angelegt worden zu sein. Die angegebenen Achsen wurden durchgehend verwendet und sind daher für einen Teil der Aufzeichnung falsch.</translation>
    </message>
    <message>
        <source>The sensor was turned by %1°.</source>
        <translation>Der Sensor war um %1° gedreht.</translation>
    </message>
    <message>
        <source>The sensor's estimate, scaled to the tape's distance if there is one.</source>
        <translation>Die Schätzung des Sensors, gegebenenfalls auf die Strecke laut Maßband skaliert.</translation>
    </message>
    <message>
        <source>The sensor's events have no toe-offs.</source>
        <translation>Die Ereignisse des Sensors enthalten keine Zehenablösungen.</translation>
    </message>
    <message>
        <source>The sensor's signal suggests %1 m/s, far from the speed given.</source>
        <translation>Das Signal des Sensors deutet auf %1 m/s hin, weit entfernt von der angegebenen Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The sensor's value is far from this. Check the entry and the phases.</source>
        <translation>Der Wert des Sensors weicht stark davon ab. Prüfen Sie die Eingabe und die Phasen.</translation>
    </message>
    <message>
        <source>The sensor's value, where the tester's is the result.</source>
        <translation>Der Wert des Sensors, wenn der des Untersuchers das Ergebnis ist.</translation>
    </message>
    <message>
        <source>The session has been deleted.</source>
        <translation>Die Sitzung wurde gelöscht.</translation>
    </message>
    <message>
        <source>The sex “%1” is not understood.</source>
        <translation>Das Geschlecht „%1“ wird nicht erkannt.</translation>
    </message>
    <message>
        <source>The share of the time on the move, from rising to sitting down, that is spent frozen.</source>
        <translation>Der Anteil des Freezings an der Zeit in Bewegung, vom Aufstehen bis zum Hinsetzen.</translation>
    </message>
    <message>
        <source>The sides of some events (%1) follow OpenSim's habit of putting the right foot first.</source>
        <translation>Die Seiten einiger Ereignisse (%1) folgen der Konvention von OpenSim, den rechten Fuß zuerst zu nennen.</translation>
    </message>
    <message>
        <source>The signal does not repeat from stride to stride.</source>
        <translation>Das Signal wiederholt sich nicht von Doppelschritt zu Doppelschritt.</translation>
    </message>
    <message>
        <source>The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from it. If you can, export the raw acceleration.</source>
        <translation>Das Signal enthält keine Erdbeschleunigung; die vertikale Achse und die Neigung des Sensors lassen sich daher nicht daraus bestimmen. Exportieren Sie nach Möglichkeit die Rohdaten der Beschleunigung.</translation>
    </message>
    <message>
        <source>The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.</source>
        <translation>Das Signal ist übersteuert: %1 Werte liegen am Ende des Messbereichs des Sensors. Zeichnen Sie mit einem größeren Messbereich auf.</translation>
    </message>
    <message>
        <source>The signal is flat or missing during the strides.</source>
        <translation>Das Signal ist während der Doppelschritte flach oder fehlt.</translation>
    </message>
    <message>
        <source>The signal is unlike walking recorded at the lower back. The sensor may have been loose or worn elsewhere, so events and measures may be wrong.</source>
        <translation>Das Signal ähnelt nicht dem Gehen, wie es am unteren Rücken aufgezeichnet wird. Der Sensor saß vielleicht locker oder an anderer Stelle; Ereignisse und Messgrößen können daher falsch sein.</translation>
    </message>
    <message>
        <source>The signed reports that rest on it are erased as well.</source>
        <translation>Die darauf beruhenden signierten Berichte werden ebenfalls gelöscht.</translation>
    </message>
    <message>
        <source>The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.</source>
        <translation>Die Vorzeichen sind die des OpenSim-Modells: Knieflexion und Beckenvorkippung können negativ sein.</translation>
    </message>
    <message>
        <source>The sole's angle to the ground as the foot lands; toes up is positive.</source>
        <translation>Der Winkel der Sohle zum Boden beim Aufsetzen des Fußes; Zehen nach oben ist positiv.</translation>
    </message>
    <message>
        <source>The sole's steepest angle to the ground as the foot leaves it; toes down is negative.</source>
        <translation>Der steilste Winkel der Sohle zum Boden beim Abheben des Fußes; Zehen nach unten ist negativ.</translation>
    </message>
    <message>
        <source>The stand lasted under %1 s, which misses slow sway. Compare it only with stands as short.</source>
        <translation>Das Stehen dauerte unter %1 s, wobei langsames Schwanken entgeht. Vergleichen Sie es nur mit ebenso kurzem Stehen.</translation>
    </message>
    <message>
        <source>The standard deviation of stride time as a percentage of its mean.</source>
        <translation>Die Standardabweichung der Doppelschrittdauer in Prozent ihres Mittelwerts.</translation>
    </message>
    <message>
        <source>The standard deviation of the filtered vertical acceleration.</source>
        <translation>Die Standardabweichung der gefilterten vertikalen Beschleunigung.</translation>
    </message>
    <message>
        <source>The standard deviation of the time between a foot's toe-offs as a percentage of its mean.</source>
        <translation>Die Standardabweichung der Zeit zwischen den Zehenablösungen eines Fußes in Prozent ihres Mittelwerts.</translation>
    </message>
    <message>
        <source>The start of the recording</source>
        <translation>Der Anfang der Aufzeichnung</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.</source>
        <translation>Die angegebene Abtastrate von %1 Hz wird verwendet; die Zeiten der Datei passen nicht dazu und werden ignoriert.</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.</source>
        <translation>Die angegebene Abtastrate von %1 Hz wird verwendet, obwohl die Uhr der Datei %2 Hz ergibt.</translation>
    </message>
    <message>
        <source>The steps are taken from the loads under the feet. The file also has acceleration; to read that instead, choose its columns (--columns).</source>
        <translation>Die Schritte stammen aus den Belastungen unter den Füßen. Die Datei enthält auch Beschleunigung; um stattdessen diese zu lesen, wählen Sie ihre Spalten aus (--columns).</translation>
    </message>
    <message>
        <source>The steps are unclear in this signal. Check the events before you rely on the measures, and that the sensor sat firmly on the lower back.</source>
        <translation>Die Schritte sind in diesem Signal undeutlich. Prüfen Sie die Ereignisse, bevor Sie sich auf die Messgrößen verlassen, und prüfen Sie, ob der Sensor fest am unteren Rücken saß.</translation>
    </message>
    <message>
        <source>The steps cover about %1 m.</source>
        <translation>Die Schritte ergeben etwa %1 m.</translation>
    </message>
    <message>
        <source>The steps' sides are not known, so the passes cannot be pooled by foot. Give the first foot.</source>
        <translation>Die Seiten der Schritte sind unbekannt; die Durchgänge lassen sich daher nicht nach Fuß zusammenfassen. Geben Sie den ersten Fuß an.</translation>
    </message>
    <message>
        <source>The steps' sides are not known.</source>
        <translation>Die Seiten der Schritte sind unbekannt.</translation>
    </message>
    <message>
        <source>The stored markers, forces or footfalls are damaged.</source>
        <translation>Die gespeicherten Marker, Kräfte oder Fußkontakte sind beschädigt.</translation>
    </message>
    <message>
        <source>The stride time does not vary.</source>
        <translation>Die Doppelschrittdauer variiert nicht.</translation>
    </message>
    <message>
        <source>The systems mostly disagree on left and right. Either one has its sides swapped, or a pass lies one step off.</source>
        <translation>Die Systeme widersprechen sich meist bei links und rechts. Entweder sind bei einem die Seiten vertauscht, oder ein Durchgang ist um einen Schritt verschoben.</translation>
    </message>
    <message>
        <source>The t test compares exactly two groups.</source>
        <translation>Der t-Test vergleicht genau zwei Gruppen.</translation>
    </message>
    <message>
        <source>The table ends in the last row that a spreadsheet holds, so the rest of the recording may have been cut off. Open the original file.</source>
        <translation>Die Tabelle endet in der letzten Zeile, die eine Tabellenkalkulation fasst; der Rest der Aufzeichnung kann daher abgeschnitten sein. Öffnen Sie die Originaldatei.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation>Die Tabelle überschreitet die Grenze von %1 Spalten.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 20 million cells.</source>
        <translation>Die Tabelle überschreitet die Grenze von 20 Millionen Zellen.</translation>
    </message>
    <message>
        <source>The table has no rows of samples.</source>
        <translation>Die Tabelle hat keine Zeilen mit Abtastwerten.</translation>
    </message>
    <message>
        <source>The table's %1 columns have no names.</source>
        <translation>Die %1 Spalten der Tabelle haben keine Namen.</translation>
    </message>
    <message>
        <source>The tester's own result. The sensor's is shown beside it.</source>
        <translation>Das Ergebnis des Untersuchers. Das des Sensors steht daneben.</translation>
    </message>
    <message>
        <source>The three acceleration columns name different units.</source>
        <translation>Die drei Beschleunigungsspalten nennen verschiedene Einheiten.</translation>
    </message>
    <message>
        <source>The three acceleration signals lack a common rate or their calibration.</source>
        <translation>Den drei Beschleunigungssignalen fehlt eine gemeinsame Abtastrate oder die Kalibrierung.</translation>
    </message>
    <message>
        <source>The time %1 is too large.</source>
        <translation>Die Zeit %1 ist zu groß.</translation>
    </message>
    <message>
        <source>The time columns give different rates. “%1” was used, which gives %2 Hz. If that is wrong, choose the columns (--columns).</source>
        <translation>Die Zeitspalten ergeben verschiedene Abtastraten. Verwendet wurde „%1“, was %2 Hz ergibt. Falls das falsch ist, wählen Sie die Spalten (--columns).</translation>
    </message>
    <message>
        <source>The time that the longest episode lasted.</source>
        <translation>Die Dauer der längsten Episode.</translation>
    </message>
    <message>
        <source>The timed distance divided by the stopwatch's time, or else the speed of the steady steps.</source>
        <translation>Die Messstrecke geteilt durch die gestoppte Zeit, sonst die Geschwindigkeit der gleichmäßigen Schritte.</translation>
    </message>
    <message>
        <source>The timed distance divided by the time that it took.</source>
        <translation>Die Messstrecke geteilt durch die dafür benötigte Zeit.</translation>
    </message>
    <message>
        <source>The timed speed times the step period of the autocorrelation.</source>
        <translation>Die Geschwindigkeit auf der Messstrecke mal die Schrittperiode der Autokorrelation.</translation>
    </message>
    <message>
        <source>The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know the rate, state it (--rate).</source>
        <translation>Die Zeiten sind gröber als die Abtastung; daher wurden gleiche Abstände der Zeilen angenommen. Wenn Sie die Abtastrate kennen, geben Sie sie an (--rate).</translation>
    </message>
    <message>
        <source>The times are too far apart to be seconds, so they are taken to be milliseconds.</source>
        <translation>Die Zeiten liegen für Sekunden zu weit auseinander; daher werden Millisekunden angenommen.</translation>
    </message>
    <message>
        <source>The times pass the limit of %1 days or of %2 gaps.</source>
        <translation>Die Zeiten überschreiten die Grenze von %1 Tagen oder von %2 Lücken.</translation>
    </message>
    <message>
        <source>The times were read as seconds, but are too far apart for steps. If they are milliseconds, name the column time_ms.</source>
        <translation>Die Zeiten wurden als Sekunden gelesen, liegen für Schritte aber zu weit auseinander. Falls es Millisekunden sind, nennen Sie die Spalte time_ms.</translation>
    </message>
    <message>
        <source>The toe-off in this step belongs to the foot that is standing.</source>
        <translation>Die Zehenablösung in diesem Schritt gehört zum Standbein.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes earlier than usual.</source>
        <translation>Die Zehenablösung in diesem Schritt kommt früher als üblich.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes later than usual.</source>
        <translation>Die Zehenablösung in diesem Schritt kommt später als üblich.</translation>
    </message>
    <message>
        <source>The toe-offs of one or both feet were found with low confidence.</source>
        <translation>Die Zehenablösungen eines Fußes oder beider Füße wurden mit geringer Sicherheit erkannt.</translation>
    </message>
    <message>
        <source>The treadmill set the speed.</source>
        <translation>Das Laufband gab die Geschwindigkeit vor.</translation>
    </message>
    <message>
        <source>The trunk rises as in steps of %1 m, which are too long for so slow a cadence.</source>
        <translation>Der Rumpf hebt sich wie bei Schritten von %1 m, die für eine so niedrige Kadenz zu lang sind.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning at the far mark.</source>
        <translation>Die höchste Drehgeschwindigkeit des Rumpfes an der Wendemarke.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning, averaged over the turns.</source>
        <translation>Die höchste Drehgeschwindigkeit des Rumpfes, über die Wenden gemittelt.</translation>
    </message>
    <message>
        <source>The two are equal in every case.</source>
        <translation>Die beiden sind in allen Fällen gleich.</translation>
    </message>
    <message>
        <source>The two are of different tests.</source>
        <translation>Die beiden stammen aus verschiedenen Tests.</translation>
    </message>
    <message>
        <source>The two feet are hardly ever down together. Unless this is running, the switches are under the heels only and the toe-offs are wrong, or they read low when pressed and must be set to inverted.</source>
        <translation>Die Füße sind fast nie gleichzeitig am Boden. Sofern die Person nicht rennt, liegen die Schalter nur unter den Fersen und die Zehenablösungen sind falsch, oder sie liefern bei Belastung ein niedriges Signal und müssen auf invertiert gestellt werden.</translation>
    </message>
    <message>
        <source>The two heel files have no clock in common, so they are taken to start together.</source>
        <translation>Die beiden Fersendateien haben keine gemeinsame Uhr; daher wird ein gemeinsamer Beginn angenommen.</translation>
    </message>
    <message>
        <source>The two lie %1 days apart, so the person may have changed.</source>
        <translation>Dazwischen liegen %1 Tage; die Person kann sich verändert haben.</translation>
    </message>
    <message>
        <source>The two were done under different conditions.</source>
        <translation>Die beiden wurden unter verschiedenen Bedingungen durchgeführt.</translation>
    </message>
    <message>
        <source>The two were measured with different equipment, methods or settings.</source>
        <translation>Die beiden wurden mit verschiedenen Geräten, Methoden oder Einstellungen gemessen.</translation>
    </message>
    <message>
        <source>The value is the same in every case.</source>
        <translation>Der Wert ist in allen Fällen gleich.</translation>
    </message>
    <message>
        <source>The value of 1 g (--scale) must be from %1 to %2.</source>
        <translation>Der Wert für 1 g (--scale) muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The values are taken to be raw counts, %1 to 1 g.</source>
        <translation>Die Werte werden als rohe Counts aufgefasst, %1 je 1 g.</translation>
    </message>
    <message>
        <source>The values do not vary from case to case.</source>
        <translation>Die Werte variieren nicht von Fall zu Fall.</translation>
    </message>
    <message>
        <source>The values do not vary within either group.</source>
        <translation>Die Werte variieren in keiner der beiden Gruppen.</translation>
    </message>
    <message>
        <source>The visit has been signed.</source>
        <translation>Der Termin wurde signiert.</translation>
    </message>
    <message>
        <source>The visit has changed meanwhile, so it was not signed.</source>
        <translation>Der Termin hat sich inzwischen geändert und wurde daher nicht signiert.</translation>
    </message>
    <message>
        <source>The visit of %1 has changed, so its signature was lifted. The signed report is kept.</source>
        <translation>Der Termin vom %1 hat sich geändert; seine Signatur wurde daher aufgehoben. Der signierte Bericht bleibt erhalten.</translation>
    </message>
    <message>
        <source>The visit of that day is signed, so this trial is left out of its results until you count it in.</source>
        <translation>Der Termin dieses Tages ist signiert; der Versuch zählt erst zu den Ergebnissen, wenn Sie ihn aufnehmen.</translation>
    </message>
    <message>
        <source>The walking goes on well past the end of the test.</source>
        <translation>Das Gehen dauert weit über das Ende des Tests hinaus.</translation>
    </message>
    <message>
        <source>The walks are from different days, so a change in the person passes for an effect of speed.</source>
        <translation>Die Gehsequenzen stammen von verschiedenen Tagen; eine Veränderung der Person erscheint daher als Effekt der Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The walkway export has no footfalls with a time of first contact.</source>
        <translation>Der Export des Gangteppichs enthält keine Fußkontakte mit einer Zeit des ersten Kontakts.</translation>
    </message>
    <message>
        <source>The wear and the sampled walks of daily life have not been reviewed.</source>
        <translation>Die Tragezeit und die Stichprobe der Gänge im Alltag wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit for xlsx files.</source>
        <translation>Die Arbeitsmappe überschreitet die Größengrenze für xlsx-Dateien.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 128 MiB for xls files.</source>
        <translation>Die Arbeitsmappe überschreitet die Grenze von 128 MiB für xls-Dateien.</translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 members.</source>
        <translation>Die ZIP-Datei überschreitet die Grenze von %1 Einträgen.</translation>
    </message>
    <message>
        <source>The zip file is packed by an unusual method.</source>
        <translation>Die ZIP-Datei ist mit einem unüblichen Verfahren gepackt.</translation>
    </message>
    <message>
        <source>The zip file is protected by a password.</source>
        <translation>Die ZIP-Datei ist durch ein Passwort geschützt.</translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation>Ihr Verhältnis</translation>
    </message>
    <message>
        <source>Their times may be in milliseconds, or on another clock.</source>
        <translation>Ihre Zeiten sind vielleicht in Millisekunden oder nach einer anderen Uhr angegeben.</translation>
    </message>
    <message>
        <source>There are no heel strikes to place it by. Give its offset.</source>
        <translation>Es gibt keine Fersenaufsätze, nach denen sich der Durchgang platzieren ließe. Geben Sie seinen Versatz an.</translation>
    </message>
    <message>
        <source>There are no steps to measure.</source>
        <translation>Es gibt keine Schritte zu messen.</translation>
    </message>
    <message>
        <source>There are no steps with a signal that moves.</source>
        <translation>Es gibt keine Schritte, in denen das Signal Bewegung zeigt.</translation>
    </message>
    <message>
        <source>There are no steps.</source>
        <translation>Es gibt keine Schritte.</translation>
    </message>
    <message>
        <source>There are no toe-offs between the heel strikes.</source>
        <translation>Zwischen den Fersenaufsätzen gibt es keine Zehenablösungen.</translation>
    </message>
    <message>
        <source>There are steps or other large movements. Check the span of quiet standing.</source>
        <translation>Es gibt Schritte oder andere große Bewegungen. Prüfen Sie den Abschnitt des ruhigen Stehens.</translation>
    </message>
    <message>
        <source>There are too few bouts of this length.</source>
        <translation>Es gibt zu wenige Episoden dieser Dauer.</translation>
    </message>
    <message>
        <source>There are too few people in each group to tell people from groups.</source>
        <translation>Die Gruppen enthalten zu wenige Personen, um Personen- von Gruppeneffekten zu trennen.</translation>
    </message>
    <message>
        <source>There are too few samples to find steps. Record at 50 a second or more.</source>
        <translation>Es gibt zu wenige Abtastwerte, um Schritte zu finden. Zeichnen Sie mit mindestens 50 pro Sekunde auf.</translation>
    </message>
    <message>
        <source>There are too few steps.</source>
        <translation>Es gibt zu wenige Schritte.</translation>
    </message>
    <message>
        <source>There is already a file of this name, and it is not a backup of this database.</source>
        <translation>Es gibt bereits eine Datei dieses Namens, und sie ist keine Sicherung dieser Datenbank.</translation>
    </message>
    <message>
        <source>There is already a file of this name.</source>
        <translation>Es gibt bereits eine Datei mit diesem Namen.</translation>
    </message>
    <message>
        <source>There is already a patient with the ID “%1”.</source>
        <translation>Es gibt bereits einen Patienten mit der ID „%1“.</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Es gibt keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are numbered 1 to %2.</source>
        <translation>Es gibt keine Spalte „%1“. Die Spalten sind von 1 bis %2 nummeriert.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Es gibt keine Spalte „%1“. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>Es gibt keinen Bildschirm, auf dem das Fenster geöffnet werden kann.</translation>
    </message>
    <message>
        <source>There is no earlier value.</source>
        <translation>Es gibt keinen früheren Wert.</translation>
    </message>
    <message>
        <source>There is no later value.</source>
        <translation>Es gibt keinen späteren Wert.</translation>
    </message>
    <message>
        <source>There is no method called “%1”.</source>
        <translation>Es gibt keine Methode namens „%1“.</translation>
    </message>
    <message>
        <source>There is no score. %1</source>
        <translation>Es gibt keinen Score. %1</translation>
    </message>
    <message>
        <source>There is no session %1.</source>
        <translation>Es gibt keine Sitzung %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no whole stride of a known foot.</source>
        <translation>Es gibt keinen vollständigen Doppelschritt eines bekannten Fußes.</translation>
    </message>
    <message>
        <source>There is one footswitch and it has no side, so its steps are really strides.</source>
        <translation>Es gibt nur einen Fußschalter, und er hat keine Seite; seine Schritte sind also in Wirklichkeit Doppelschritte.</translation>
    </message>
    <message>
        <source>There is one heel strike too many here.</source>
        <translation>Hier ist ein Fersenaufsatz zu viel.</translation>
    </message>
    <message>
        <source>These are envelopes of the voltage as recorded. Their height depends on the electrodes, so compare only their timing.</source>
        <translation>Dies sind Hüllkurven der aufgezeichneten Spannung. Ihre Höhe hängt von den Elektroden ab; vergleichen Sie nur den zeitlichen Verlauf.</translation>
    </message>
    <message>
        <source>These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is too high in slow walkers, and its intervals leave out the method's error.</source>
        <translation>Dies sind die Zahlen, die in gaitdesk 0.1 abgezeichnet wurden. Dessen Schätzung von Geschwindigkeit und Schrittlänge ist bei langsam Gehenden zu hoch, und seine Intervalle lassen den Fehler der Methode aus.</translation>
    </message>
    <message>
        <source>These backups and patient files still hold it:</source>
        <translation>Diese Sicherungen und Patientendateien enthalten den Eintrag noch:</translation>
    </message>
    <message>
        <source>These could not be read, and may still hold it:</source>
        <translation>Diese Dateien waren nicht lesbar und enthalten den Eintrag möglicherweise noch:</translation>
    </message>
    <message>
        <source>These describe this walk only. Steady steps differ little, which keeps ICC and r low even when the errors are small.</source>
        <translation>Diese Werte beschreiben nur diese Gehsequenz. Gleichmäßige Schritte unterscheiden sich wenig; ICC und r bleiben daher auch bei kleinen Fehlern niedrig.</translation>
    </message>
    <message>
        <source>These particulars differ in the file, and stay as they are here: %1.</source>
        <translation>Diese Stammdaten weichen in der Datei ab und bleiben hier unverändert: %1.</translation>
    </message>
    <message>
        <source>These particulars were empty here, and are taken from the file: %1.</source>
        <translation>Diese Stammdaten waren hier leer und werden aus der Datei übernommen: %1.</translation>
    </message>
    <message>
        <source>These stored reports hold some of the same data, and are erased as well:</source>
        <translation>Diese gespeicherten Berichte enthalten einen Teil derselben Daten und werden ebenfalls endgültig gelöscht:</translation>
    </message>
    <message>
        <source>These values are in doubt: see the warnings.</source>
        <translation>Diese Werte sind fraglich: siehe die Warnungen.</translation>
    </message>
    <message>
        <source>These values give no result. Check: %1.</source>
        <translation>Diese Werte ergeben kein Ergebnis. Prüfen Sie: %1.</translation>
    </message>
    <message>
        <source>These videos are outside the database. Purging does not erase them, so delete them yourself:</source>
        <translation>Diese Videos liegen außerhalb der Datenbank und werden nicht mit gelöscht. Löschen Sie sie selbst:</translation>
    </message>
    <message>
        <source>They are &amp;different people.</source>
        <translation>Es sind &amp;verschiedene Personen.</translation>
    </message>
    <message>
        <source>They are the &amp;same person.</source>
        <translation>Es ist &amp;dieselbe Person.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds counts that only the maker's software can calibrate.</source>
        <translation>Diese ActiGraph-Datei enthält Counts, die nur die Software des Herstellers kalibrieren kann.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds only summaries, not raw acceleration.</source>
        <translation>Diese ActiGraph-Datei enthält nur Zusammenfassungen, keine Rohdaten der Beschleunigung.</translation>
    </message>
    <message>
        <source>This ActiGraph file is damaged or cut off before its first sample.</source>
        <translation>Diese ActiGraph-Datei ist vor ihrem ersten Abtastwert beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>This ActiLife file holds activity counts for each epoch, not acceleration.</source>
        <translation>Diese ActiLife-Datei enthält Aktivitäts-Counts je Epoche, keine Beschleunigung.</translation>
    </message>
    <message>
        <source>This Axivity file ends before its first block of samples.</source>
        <translation>Diese Axivity-Datei endet vor ihrem ersten Datenblock.</translation>
    </message>
    <message>
        <source>This Delsys export has no acceleration columns.</source>
        <translation>Dieser Delsys-Export hat keine Beschleunigungsspalten.</translation>
    </message>
    <message>
        <source>This GENEActiv file holds summaries for each epoch, not raw acceleration.</source>
        <translation>Diese GENEActiv-Datei enthält Zusammenfassungen je Epoche, keine Rohdaten der Beschleunigung.</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged or cut off.</source>
        <translation>Diese HDF5-Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>This HDF5 file is packed by a method that needs a plug-in.</source>
        <translation>Diese HDF5-Datei ist mit einem Verfahren komprimiert, das ein Plug-in benötigt.</translation>
    </message>
    <message>
        <source>This MAT file is big-endian, which gaitdesk does not read.</source>
        <translation>Diese MAT-Datei ist Big-Endian; das liest gaitdesk nicht.</translation>
    </message>
    <message>
        <source>This MetaMotion file is from another sensor than the accelerometer.</source>
        <translation>Diese MetaMotion-Datei stammt nicht vom Beschleunigungssensor, sondern von einem anderen Sensor.</translation>
    </message>
    <message>
        <source>This Physics Toolbox file lacks an axis of acceleration.</source>
        <translation>In dieser Datei von Physics Toolbox fehlt eine Beschleunigungsachse.</translation>
    </message>
    <message>
        <source>This Sensor Logger file is from another sensor than the accelerometer.</source>
        <translation>Diese Datei von Sensor Logger stammt nicht vom Beschleunigungssensor, sondern von einem anderen Sensor.</translation>
    </message>
    <message>
        <source>This Shimmer export has no calibrated acceleration.</source>
        <translation>Dieser Shimmer-Export enthält keine kalibrierte Beschleunigung.</translation>
    </message>
    <message>
        <source>This Xsens export has no acceleration columns.</source>
        <translation>Dieser Xsens-Export hat keine Beschleunigungsspalten.</translation>
    </message>
    <message>
        <source>This binary file is in no format that gaitdesk reads.</source>
        <translation>Diese Binärdatei hat kein Format, das gaitdesk liest.</translation>
    </message>
    <message>
        <source>This does not look like level walking, so it is left out of the measures. Check that it is not.</source>
        <translation>Das sieht nicht nach Gehen in der Ebene aus und geht daher nicht in die Messwerte ein. Prüfen Sie, ob das stimmt.</translation>
    </message>
    <message>
        <source>This does not look like the chosen test.</source>
        <translation>Das sieht nicht nach dem gewählten Test aus.</translation>
    </message>
    <message>
        <source>This file belongs to a database that is in use.</source>
        <translation>Diese Datei gehört zu einer Datenbank, die in Gebrauch ist.</translation>
    </message>
    <message>
        <source>This file describes a BIDS recording, but holds no samples.</source>
        <translation>Diese Datei beschreibt eine BIDS-Aufzeichnung, enthält aber keine Abtastwerte.</translation>
    </message>
    <message>
        <source>This file holds one exported patient, and is not a backup.</source>
        <translation>Diese Datei enthält einen exportierten Patienten und ist keine Sicherung.</translation>
    </message>
    <message>
        <source>This heel strike comes before the same foot's toe-off.</source>
        <translation>Dieser Fersenaufsatz liegt vor der Zehenablösung desselben Fußes.</translation>
    </message>
    <message>
        <source>This heel strike comes early: its step is short and the next is long.</source>
        <translation>Dieser Fersenaufsatz kommt früh: Die Dauer seines Schritts ist kurz, die des nächsten lang.</translation>
    </message>
    <message>
        <source>This heel strike comes late: its step is long and the next is short.</source>
        <translation>Dieser Fersenaufsatz kommt spät: Die Dauer seines Schritts ist lang, die des nächsten kurz.</translation>
    </message>
    <message>
        <source>This heel strike has no side.</source>
        <translation>Dieser Fersenaufsatz hat keine Seite.</translation>
    </message>
    <message>
        <source>This insole export does not show which columns are left and which are right.</source>
        <translation>Dieser Messsohlen-Export zeigt nicht, welche Spalten links und welche rechts sind.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the recording itself.</source>
        <translation>Dies ist ein Git-LFS-Verweis, nicht die Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>This is a PDF or a picture, not a recording.</source>
        <translation>Dies ist ein PDF oder ein Bild, keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>This is a database, not a recording.</source>
        <translation>Dies ist eine Datenbank, keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Dies ist ein Ordner.</translation>
    </message>
    <message>
        <source>This is a spreadsheet saved as XML.</source>
        <translation>Dies ist eine als XML gespeicherte Tabelle.</translation>
    </message>
    <message>
        <source>This is a synthetic demo recording, made by gaitdesk. It is not from a person.</source>
        <translation>Dies ist eine synthetische, von gaitdesk erzeugte Demo-Aufzeichnung. Sie stammt von keiner Person.</translation>
    </message>
    <message>
        <source>This is a web page or XML, not a recording. A download may have failed.</source>
        <translation>Dies ist eine Webseite oder XML, keine Aufzeichnung. Vielleicht ist ein Download fehlgeschlagen.</translation>
    </message>
    <message>
        <source>This is an HDF5 file, and the HDF5 library is not installed.</source>
        <translation>Dies ist eine HDF5-Datei, und die HDF5-Bibliothek ist nicht installiert.</translation>
    </message>
    <message>
        <source>This is an Office document that gaitdesk cannot read. It may be damaged, have a password, or be no workbook.</source>
        <translation>Dies ist ein Office-Dokument, das gaitdesk nicht lesen kann. Vielleicht ist es beschädigt, hat ein Passwort oder ist keine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>This is an archive inside another, or of a kind that gaitdesk does not unpack.</source>
        <translation>Dies ist ein Archiv in einem Archiv oder eines, das gaitdesk nicht entpackt.</translation>
    </message>
    <message>
        <source>This is an iPhone's recording, so the signs of its acceleration were reversed to keep left and right true.</source>
        <translation>Dies ist die Aufzeichnung eines iPhones; daher wurden die Vorzeichen der Beschleunigung umgekehrt, damit links und rechts stimmen.</translation>
    </message>
    <message>
        <source>This is no video that gaitdesk can read, or it is damaged.</source>
        <translation>Dies ist kein Video, das gaitdesk lesen kann, oder es ist beschädigt.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk database.</source>
        <translation>Dies ist keine gaitdesk-Datenbank.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk patient file, or it is damaged.</source>
        <translation>Dies ist keine gaitdesk-Patientendatei, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Dies ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>This is not the video that was attached as “%1”.</source>
        <translation>Dies ist nicht das Video, das als „%1“ angehängt wurde.</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>Dies ist die Datenbank selbst.</translation>
    </message>
    <message>
        <source>This is the left foot's mean.</source>
        <translation>Dies ist der Mittelwert des linken Fußes.</translation>
    </message>
    <message>
        <source>This is the mean over uneven steps; distance over time is %1 m/s.</source>
        <translation>Dies ist der Mittelwert über ungleiche Schritte; Strecke durch Zeit ergibt %1 m/s.</translation>
    </message>
    <message>
        <source>This is the mean percentage of the stride.</source>
        <translation>Dies ist der mittlere prozentuale Anteil am Doppelschritt.</translation>
    </message>
    <message>
        <source>This is the mean.</source>
        <translation>Dies ist der Mittelwert.</translation>
    </message>
    <message>
        <source>This is the right foot's mean.</source>
        <translation>Dies ist der Mittelwert des rechten Fußes.</translation>
    </message>
    <message>
        <source>This is the root of the mean of the left and the right variance.</source>
        <translation>Dies ist die Wurzel aus dem Mittel der linken und der rechten Varianz.</translation>
    </message>
    <message>
        <source>This is the size of the difference between the left and the right mean.</source>
        <translation>Dies ist der Betrag der Differenz zwischen linkem und rechtem Mittelwert.</translation>
    </message>
    <message>
        <source>This is the size of the left-right difference in each pass, averaged over passes.</source>
        <translation>Dies ist der Betrag der Links-rechts-Differenz je Durchgang, gemittelt über die Durchgänge.</translation>
    </message>
    <message>
        <source>This is the standard deviation, left and right together.</source>
        <translation>Dies ist die Standardabweichung, links und rechts zusammen.</translation>
    </message>
    <message>
        <source>This line is longer than the limit of 1 MiB, so the file is not a table.</source>
        <translation>Diese Zeile überschreitet die Grenze von 1 MiB; die Datei ist also keine Tabelle.</translation>
    </message>
    <message>
        <source>This looks like freezing. Check that it is, and where it starts and ends.</source>
        <translation>Das sieht nach Freezing aus. Prüfen Sie, ob es das ist und wo es beginnt und endet.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough, and so are its stance, swing and support times.</source>
        <translation>Die Zehenablösungen dieser Methode sind ungenau, damit auch die Dauer von Standphase, Schwungphase, Einbeinstand und Doppelstandphase.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough.</source>
        <translation>Die Zehenablösungen dieser Methode sind ungenau.</translation>
    </message>
    <message>
        <source>This model counts each person's own change between conditions as noise, so it is slow to find a disagreement. The ANOVA of the error is the sharper test.</source>
        <translation>Dieses Modell wertet die individuelle Veränderung jeder Person zwischen den Bedingungen als Rauschen und erkennt eine Abweichung daher nur schwer. Die ANOVA des Fehlers ist der trennschärfere Test.</translation>
    </message>
    <message>
        <source>This recording was hard to measure, so its values are uncertain.</source>
        <translation>Diese Aufzeichnung war schwer auszuwerten; ihre Werte sind daher unsicher.</translation>
    </message>
    <message>
        <source>This result is on the better side of that cut-off.</source>
        <translation>Dieses Ergebnis liegt auf der günstigen Seite dieses Grenzwerts.</translation>
    </message>
    <message>
        <source>This result is on the worse side of that cut-off.</source>
        <translation>Dieses Ergebnis liegt auf der ungünstigen Seite dieses Grenzwerts.</translation>
    </message>
    <message>
        <source>This rise or sitting down is faint. Check that it is one, and where it starts and ends.</source>
        <translation>Dieses Aufstehen oder Hinsetzen ist undeutlich. Prüfen Sie, ob es eines ist und wo es beginnt und endet.</translation>
    </message>
    <message>
        <source>This row has more cells (%1) than there are column names (%2).</source>
        <translation>Diese Zeile hat mehr Zellen (%1), als es Spaltennamen gibt (%2).</translation>
    </message>
    <message>
        <source>This row has no mean and no limit.</source>
        <translation>Diese Zeile enthält weder Mittelwert noch Grenze.</translation>
    </message>
    <message>
        <source>This row has no possible per cent, mean and SD.</source>
        <translation>Diese Zeile enthält keine möglichen Werte für Prozent, Mittelwert und SD.</translation>
    </message>
    <message>
        <source>This seems to be a recording of EMG alone.</source>
        <translation>Dies scheint eine reine EMG-Aufzeichnung zu sein.</translation>
    </message>
    <message>
        <source>This seems to be a summary of results from a walkway or another gait system. It has no time for each footfall.</source>
        <translation>Dies scheint eine Ergebnisübersicht eines Gangteppichs oder eines anderen Ganganalysesystems zu sein. Sie enthält keine Zeit für jeden Fußkontakt.</translation>
    </message>
    <message>
        <source>This seems to be the export of a motion-capture suit or a body model, with segments or joint angles.</source>
        <translation>Dies scheint der Export eines Motion-Capture-Anzugs oder eines Körpermodells mit Segmenten oder Gelenkwinkeln zu sein.</translation>
    </message>
    <message>
        <source>This seems to be the export of pressure insoles or a pressure mat, in a layout that gaitdesk does not know.</source>
        <translation>Dies scheint der Export von Druckmesssohlen oder einer Druckmessplatte zu sein, in einem Aufbau, den gaitdesk nicht kennt.</translation>
    </message>
    <message>
        <source>This step has more than one toe-off.</source>
        <translation>Dieser Schritt hat mehr als eine Zehenablösung.</translation>
    </message>
    <message>
        <source>This step has no toe-off.</source>
        <translation>Dieser Schritt hat keine Zehenablösung.</translation>
    </message>
    <message>
        <source>This step is as long as a stride: a heel strike seems to be missing.</source>
        <translation>Dieser Schritt dauert so lange wie ein Doppelschritt: Anscheinend fehlt ein Fersenaufsatz.</translation>
    </message>
    <message>
        <source>This step takes %1 s, where this foot's steps around it take %2 s.</source>
        <translation>Dieser Schritt dauert %1 s, die benachbarten Schritte dieses Fußes dagegen %2 s.</translation>
    </message>
    <message>
        <source>This test needs a recording.</source>
        <translation>Für diesen Test ist eine Aufzeichnung nötig.</translation>
    </message>
    <message>
        <source>This text is in no format that gaitdesk reads, and holds no table with three columns of numbers.</source>
        <translation>Dieser Text hat kein Format, das gaitdesk liest, und enthält keine Tabelle mit drei Zahlenspalten.</translation>
    </message>
    <message>
        <source>This walk is unlike those that the estimate was trained on, so it may lie outside its interval. Time a known distance.</source>
        <translation>Dieser Gang ähnelt nicht denen, an denen die Schätzung trainiert wurde; sie kann daher außerhalb ihres Intervalls liegen. Stoppen Sie die Zeit für eine bekannte Strecke.</translation>
    </message>
    <message>
        <source>This walk stands for its part of the recording. Check that it is level walking, and that its steps were found.</source>
        <translation>Dieser Gang steht für seinen Teil der Aufnahme. Prüfen Sie, ob es Gehen in der Ebene ist und ob die Schritte gefunden wurden.</translation>
    </message>
    <message>
        <source>This was not measured in these steps.</source>
        <translation>Dies wurde in diesen Schritten nicht gemessen.</translation>
    </message>
    <message>
        <source>Those stops together.</source>
        <translation>Diese Halte zusammen.</translation>
    </message>
    <message>
        <source>Three different columns are needed, or four with the time.</source>
        <translation>Nötig sind drei verschiedene Spalten, mit der Zeit vier.</translation>
    </message>
    <message>
        <source>Three stages (Sejdić 2016)</source>
        <translation>Drei Stufen (Sejdić 2016)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Time at rest</source>
        <translation>Ruhezeit</translation>
    </message>
    <message>
        <source>Time by stopwatch</source>
        <translation>Zeit laut Stoppuhr</translation>
    </message>
    <message>
        <source>Time for five rises</source>
        <translation>Zeit für fünfmal Aufstehen</translation>
    </message>
    <message>
        <source>Time for that distance</source>
        <translation>Zeit für diese Strecke</translation>
    </message>
    <message>
        <source>Time from the heel strike (s)</source>
        <translation>Zeit ab Fersenaufsatz (s)</translation>
    </message>
    <message>
        <source>Time frozen</source>
        <translation>Zeit im Freezing</translation>
    </message>
    <message>
        <source>Time goes back by %1 s after sample %2.</source>
        <translation>Die Zeit springt nach Abtastwert %2 um %1 s zurück.</translation>
    </message>
    <message>
        <source>Time goes back from %1 s to %2 s.</source>
        <translation>Die Zeit springt von %1 s auf %2 s zurück.</translation>
    </message>
    <message>
        <source>Time of a rise</source>
        <translation>Dauer des Aufstehens</translation>
    </message>
    <message>
        <source>Time of each rise</source>
        <translation>Dauer jedes Aufstehens</translation>
    </message>
    <message>
        <source>Time stood</source>
        <translation>Stehzeit</translation>
    </message>
    <message>
        <source>Timed Up and Go</source>
        <translation>Timed Up and Go</translation>
    </message>
    <message>
        <source>Timed distance</source>
        <translation>Messstrecke</translation>
    </message>
    <message>
        <source>Timed walk</source>
        <translation>Gehtest auf Zeit</translation>
    </message>
    <message>
        <source>Times are in seconds. Shaded spans are left out of the measures.</source>
        <translation>Zeiten in Sekunden. Schattierte Abschnitte werden nicht gewertet.</translation>
    </message>
    <message>
        <source>Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.</source>
        <translation>Mit ihrem Faktor multipliziert ergibt sie die Pendellänge (Del Din 2016), sofern keine Sensorhöhe angegeben ist.</translation>
    </message>
    <message>
        <source>Timing bias, sensor − reference (ms)</source>
        <translation>Zeitlicher Bias, Sensor − Referenz (ms)</translation>
    </message>
    <message>
        <source>Timing spread, SD (ms)</source>
        <translation>Zeitliche Streuung, SD (ms)</translation>
    </message>
    <message>
        <source>Toe height</source>
        <translation>Zehenhöhe</translation>
    </message>
    <message>
        <source>Toe-off</source>
        <translation>Zehenablösung</translation>
    </message>
    <message>
        <source>Toe-off at</source>
        <translation>Zehenablösung bei</translation>
    </message>
    <message>
        <source>Toe-off of unknown side</source>
        <translation>Zehenablösung unbekannter Seite</translation>
    </message>
    <message>
        <source>Toe-off window</source>
        <translation>Fenster für Zehenablösung</translation>
    </message>
    <message>
        <source>Toe-offs</source>
        <translation>Zehenablösungen</translation>
    </message>
    <message>
        <source>Too few cases: %1, where at least %2 are needed.</source>
        <translation>Zu wenige Fälle: %1, nötig sind mindestens %2.</translation>
    </message>
    <message>
        <source>Too few cases: each group needs at least 2.</source>
        <translation>Zu wenige Fälle: Jede Gruppe braucht mindestens 2.</translation>
    </message>
    <message>
        <source>Too few events match.</source>
        <translation>Zu wenige Ereignisse lassen sich zuordnen.</translation>
    </message>
    <message>
        <source>Too few people were measured more than once for a model with a random intercept.</source>
        <translation>Für ein Modell mit zufälligem Achsenabschnitt wurden zu wenige Personen mehrmals gemessen.</translation>
    </message>
    <message>
        <source>Too few steps: it needs at least %1.</source>
        <translation>Zu wenige Schritte: Nötig sind mindestens %1.</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Gesamtzeit</translation>
    </message>
    <message>
        <source>Traces of it may remain in the file until gaitdesk can write the file anew. It will keep trying.</source>
        <translation>Spuren davon können in der Datei bleiben, bis gaitdesk sie neu schreiben kann. gaitdesk versucht es weiter.</translation>
    </message>
    <message>
        <source>Traces: %1</source>
        <translation>Signalkurven: %1</translation>
    </message>
    <message>
        <source>Traces: %1 (%2)</source>
        <translation>Signalkurven: %1 (%2)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Trials from a model with other signs are left out of the curves.</source>
        <translation>Versuche aus einem Modell mit anderen Vorzeichen sind in den Kurven ausgelassen.</translation>
    </message>
    <message>
        <source>Trials: %1.</source>
        <translation>Versuche: %1.</translation>
    </message>
    <message>
        <source>Trim %1: %2</source>
        <translation>%1 zuschneiden: %2</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>a part of a walk</comment>
        <translation>Wende</translation>
    </message>
    <message>
        <source>Turn and sit</source>
        <translation>Wenden und Setzen</translation>
    </message>
    <message>
        <source>Turn angle</source>
        <translation>Wendewinkel</translation>
    </message>
    <message>
        <source>Turn duration</source>
        <translation>Wendedauer</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Wenden</translation>
    </message>
    <message>
        <source>Turns a day</source>
        <translation>Wenden pro Tag</translation>
    </message>
    <message>
        <source>Two left heel strikes follow each other.</source>
        <translation>Zwei linke Fersenaufsätze folgen aufeinander.</translation>
    </message>
    <message>
        <source>Two passes lie on the same steps, so at least one is in the wrong place. A walkway that restarts its clock needs an offset for each pass.</source>
        <translation>Zwei Durchgänge liegen auf denselben Schritten; mindestens einer ist also falsch platziert. Ein Gangteppich, der seine Uhr neu startet, braucht für jeden Durchgang einen Versatz.</translation>
    </message>
    <message>
        <source>Two right heel strikes follow each other.</source>
        <translation>Zwei rechte Fersenaufsätze folgen aufeinander.</translation>
    </message>
    <message>
        <source>Two strikes at once</source>
        <translation>Zwei Fersenaufsätze zugleich</translation>
    </message>
    <message>
        <source>Two-minute walk</source>
        <translation>2-Minuten-Gehtest</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <comment>kind of backup</comment>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Unknown side</source>
        <translation>Seite unbekannt</translation>
    </message>
    <message>
        <source>Unless this is running, left and right may be swapped in the heel strikes, toe-offs or markers.</source>
        <translation>Sofern es sich nicht um Laufen handelt, sind links und rechts bei den Fersenaufsätzen, Zehenablösungen oder Markern vielleicht vertauscht.</translation>
    </message>
    <message>
        <source>Unpack it and open the recording itself.</source>
        <translation>Entpacken Sie sie und öffnen Sie die Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>Update gaitdesk on this computer.</source>
        <translation>Aktualisieren Sie gaitdesk auf diesem Computer.</translation>
    </message>
    <message>
        <source>Upper limit (95 % CI)</source>
        <translation>Obere Grenze (95-%-KI)</translation>
    </message>
    <message>
        <source>Upright lines mark toe-off.</source>
        <translation>Senkrechte Linien markieren die Zehenablösung.</translation>
    </message>
    <message>
        <source>Use a column name of summary.csv, such as speed_m_s.</source>
        <translation>Verwenden Sie einen Spaltennamen aus summary.csv, etwa speed_m_s.</translation>
    </message>
    <message>
        <source>Use another database…</source>
        <translation>Andere Datenbank verwenden…</translation>
    </message>
    <message>
        <source>Use this computer's own database</source>
        <translation>Lokale Datenbank dieses Computers verwenden</translation>
    </message>
    <message>
        <source>Usual pace</source>
        <translation>Gewohntes Tempo</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Übliche Geschwindigkeit</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>V (m/s²)</source>
        <translation>V (m/s²)</translation>
    </message>
    <message>
        <source>V (scaled)</source>
        <translation>V (skaliert)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (oben)</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as named in the file.</source>
        <translation>V, ML, AP = %1, wie in der Datei benannt.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as stated by the user.</source>
        <translation>V, ML, AP = %1, wie vom Benutzer angegeben.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, found from the data.</source>
        <translation>V, ML, AP = %1, aus den Daten ermittelt.</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Valid days</source>
        <translation>Gültige Tage</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Validierungsstudie</translation>
    </message>
    <message>
        <source>Valleys</source>
        <translation>Minima</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Variability, all steps (Del Din)</source>
        <translation>Variabilität, alle Schritte (Del Din)</translation>
    </message>
    <message>
        <source>Variability, sides pooled (Godfrey)</source>
        <translation>Variabilität, Seiten gepoolt (Godfrey)</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Vertical acceleration</source>
        <translation>Vertikale Beschleunigung</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Vertikalkraft</translation>
    </message>
    <message>
        <source>Walk</source>
        <comment>a clinical test</comment>
        <translation>Gehen</translation>
    </message>
    <message>
        <source>Walk %1</source>
        <translation>Gehsequenz %1</translation>
    </message>
    <message>
        <source>Walk back</source>
        <translation>Rückweg</translation>
    </message>
    <message>
        <source>Walk out</source>
        <translation>Hinweg</translation>
    </message>
    <message>
        <source>Walk to check</source>
        <translation>Gang zu prüfen</translation>
    </message>
    <message>
        <source>Walking</source>
        <comment>time spent walking</comment>
        <translation>Gehzeit</translation>
    </message>
    <message>
        <source>Walking a day</source>
        <translation>Gehen pro Tag</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Gehen je Tag</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Gehsequenzen</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>Gangteppich</translation>
    </message>
    <message>
        <source>Warnings withheld from this pseudonymised copy: %1. See the session itself.</source>
        <translation>In dieser pseudonymisierten Kopie weggelassene Warnungen: %1. Siehe die Sitzung selbst.</translation>
    </message>
    <message>
        <source>Wavelet (Del Din 2016)</source>
        <translation>Wavelet (Del Din 2016)</translation>
    </message>
    <message>
        <source>Wavelet width</source>
        <translation>Wavelet-Breite</translation>
    </message>
    <message>
        <source>Wear, stairs and cycling were not looked for. Find the steps again to get them.</source>
        <translation>Nach Tragezeit, Treppen und Radfahren wurde nicht gesucht. Suchen Sie dafür die Schritte erneut.</translation>
    </message>
    <message>
        <source>What a tenth of a day's bouts exceed, averaged over the valid days.</source>
        <translation>Was ein Zehntel der Episoden eines Tages übertrifft, gemittelt über die gültigen Tage.</translation>
    </message>
    <message>
        <source>Where the network sees heel strikes</source>
        <translation>Wo das Netz Fersenaufsätze erkennt</translation>
    </message>
    <message>
        <source>Where the network sees toe-offs</source>
        <translation>Wo das Netz Zehenablösungen erkennt</translation>
    </message>
    <message>
        <source>Whether the footswitches read low, not high, while the foot is down.</source>
        <translation>Ob die Fußschalter bei Bodenkontakt ein niedriges statt eines hohen Signals liefern.</translation>
    </message>
    <message>
        <source>With a second task</source>
        <translation>Mit Zweitaufgabe</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down as often as possible in 30 s. A rise that is more than half done at the end counts.</source>
        <translation>Die Person steht mit verschränkten Armen in 30 s so oft wie möglich ganz auf und setzt sich wieder. Ein am Ende mehr als halb vollendetes Aufstehen zählt.</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down five times, as quickly as possible. Stop the watch when the seat is reached the fifth time.</source>
        <translation>Die Person steht mit verschränkten Armen so schnell wie möglich fünfmal ganz auf und setzt sich wieder. Stoppen Sie die Zeit, wenn der Sitz zum fünften Mal erreicht ist.</translation>
    </message>
    <message>
        <source>With fewer than ten people these figures are too unsure to adopt.</source>
        <translation>Bei weniger als zehn Personen sind diese Werte zu unsicher, um sie zu übernehmen.</translation>
    </message>
    <message>
        <source>With the footwear or orthosis</source>
        <translation>Mit Schuhen oder Orthese</translation>
    </message>
    <message>
        <source>With the walking aid</source>
        <translation>Mit der Gehhilfe</translation>
    </message>
    <message>
        <source>With walking aid</source>
        <translation>Mit Gehhilfe</translation>
    </message>
    <message>
        <source>Withdraw the review</source>
        <translation>Prüfung zurücknehmen</translation>
    </message>
    <message>
        <source>Within each person the model fits exactly, which leaves no error to test against.</source>
        <translation>Innerhalb jeder Person passt das Modell exakt; es bleibt kein Fehler, gegen den getestet werden kann.</translation>
    </message>
    <message>
        <source>Within normal variation</source>
        <translation>Normale Schwankung</translation>
    </message>
    <message>
        <source>Without a gyroscope, turns are timed roughly and wide curves are often missed.</source>
        <translation>Ohne Gyroskop sind die Zeiten der Wenden ungenau, und weite Kurven werden oft übersehen.</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Getragen</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Schlechter</translation>
    </message>
    <message>
        <source>Worse than on %2: %1.</source>
        <translation>Schlechter als am %2: %1.</translation>
    </message>
    <message>
        <source>Write female, male or any.</source>
        <translation>Schreiben Sie female, male oder any.</translation>
    </message>
    <message>
        <source>Write heel_strike or toe_off, or delete the row.</source>
        <translation>Schreiben Sie heel_strike oder toe_off, oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Write left, right or unknown.</source>
        <translation>Schreiben Sie left, right oder unknown.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You walk faster than on %1.</source>
        <translation>Sie gehen schneller als am %1.</translation>
    </message>
    <message>
        <source>You walk more slowly than on %1.</source>
        <translation>Sie gehen langsamer als am %1.</translation>
    </message>
    <message>
        <source>You walked at about %1 km/h.</source>
        <translation>Sie sind etwa %1 km/h gegangen.</translation>
    </message>
    <message>
        <source>Your results</source>
        <translation>Ihre Ergebnisse</translation>
    </message>
    <message>
        <source>Your speed differs from that on %1 by no more than it can from one day to the next.</source>
        <translation>Ihre Geschwindigkeit weicht von der am %1 nicht stärker ab, als es von Tag zu Tag vorkommt.</translation>
    </message>
    <message>
        <source>Your walking</source>
        <translation>Ihr Gehen</translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation>Nulldurchgänge</translation>
    </message>
    <message>
        <source>Zoom in on a walk, or double-click it, to see its events.</source>
        <translation>Vergrößern oder doppelklicken Sie eine Gehsequenz, um ihre Ereignisse zu sehen.</translation>
    </message>
    <message>
        <source>a study of adults aged 18 to 85 (Bohannon 2015)</source>
        <translation>eine Studie an Erwachsenen von 18 bis 85 Jahren (Bohannon 2015)</translation>
    </message>
    <message>
        <source>a study of older women (Goldberg 2012)</source>
        <translation>eine Studie an älteren Frauen (Goldberg 2012)</translation>
    </message>
    <message>
        <source>a study of people with parkinsonism (%1)</source>
        <translation>eine Studie an Menschen mit Parkinson-Syndrom (%1)</translation>
    </message>
    <message>
        <source>a test-retest study of a body-worn sensor (PMC7506931, table 3)</source>
        <translation>eine Test-Retest-Studie mit einem Körpersensor (PMC7506931, Tabelle 3)</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>akzeptiert</translation>
    </message>
    <message>
        <source>age %1 and over</source>
        <translation>ab %1 Jahren</translation>
    </message>
    <message>
        <source>age %1 to %2</source>
        <translation>%1 bis %2 Jahre</translation>
    </message>
    <message>
        <source>amended</source>
        <translation>abgewandelt</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>wie publiziert</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>axes %1</source>
        <translation>Achsen %1</translation>
    </message>
    <message>
        <source>belt</source>
        <comment>speed's origin</comment>
        <translation>Laufband</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>by hand</source>
        <comment>speed's origin</comment>
        <translation>von Hand</translation>
    </message>
    <message>
        <source>cameras</source>
        <comment>speed's origin</comment>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>columns %1</source>
        <translation>Spalten %1</translation>
    </message>
    <message>
        <source>confidence %1 %</source>
        <translation>Erkennungssicherheit %1 %</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>estimated</source>
        <comment>speed's origin</comment>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>excellent</source>
        <translation>ausgezeichnet</translation>
    </message>
    <message>
        <source>feet</source>
        <comment>speed's origin</comment>
        <translation>Füße</translation>
    </message>
    <message>
        <source>footswitches</source>
        <translation>Fußschalter</translation>
    </message>
    <message>
        <source>force plates</source>
        <translation>Kraftmessplatten</translation>
    </message>
    <message>
        <source>gaitdesk databases (*.gaitdb);;All files (*)</source>
        <translation>gaitdesk-Datenbanken (*.gaitdb);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>gaitdesk patient files (*.gaitpatient);;All files (*)</source>
        <translation>gaitdesk-Patientendateien (*.gaitpatient);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>gaitdesk's own detector; see its model card.</source>
        <translation>Eigener Detektor von gaitdesk; siehe seine Modellbeschreibung (Model Card).</translation>
    </message>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>healthy older adults in Del Din 2016, table III</source>
        <translation>gesunde Ältere in Del Din 2016, Tabelle III</translation>
    </message>
    <message>
        <source>healthy older adults on a treadmill in Sejdić 2016, table III</source>
        <translation>gesunde Ältere auf dem Laufband in Sejdić 2016, Tabelle III</translation>
    </message>
    <message>
        <source>heel and toe markers</source>
        <translation>Fersen- und Zehenmarker</translation>
    </message>
    <message>
        <source>heel sensors, amended</source>
        <translation>Fersensensoren, angepasst</translation>
    </message>
    <message>
        <source>heel sensors, as published</source>
        <translation>Fersensensoren, wie publiziert</translation>
    </message>
    <message>
        <source>insole forces</source>
        <translation>Kräfte der Messsohlen</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>log₁₀ of the fluctuation (s)</source>
        <translation>log₁₀ der Fluktuation (s)</translation>
    </message>
    <message>
        <source>log₁₀ of the strides in a box</source>
        <translation>log₁₀ der Doppelschritte je Fenster</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>makes step length and speed more exact</source>
        <translation>macht Schrittlänge und Geschwindigkeit genauer</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>markers (Zeni)</source>
        <translation>Marker (Zeni)</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>Mittelwert %1</translation>
    </message>
    <message>
        <source>men</source>
        <translation>Männer</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>mäßig</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>n with height</source>
        <translation>n mit Größe</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>normal variation %1</source>
        <translation>normale Schwankung %1</translation>
    </message>
    <message>
        <source>optional; then used in place of height</source>
        <translation>optional; gilt dann statt der Körpergröße</translation>
    </message>
    <message>
        <source>p values</source>
        <translation>p-Werte</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>schlecht</translation>
    </message>
    <message>
        <source>repeated walks of 36 people, healthy or after stroke</source>
        <translation>wiederholte Gehtests von 36 Personen, gesund oder nach Schlaganfall</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>steps/min</source>
        <translation>Schritte/min</translation>
    </message>
    <message>
        <source>t test, reference</source>
        <translation>t-Test, Referenz</translation>
    </message>
    <message>
        <source>t test, sensor</source>
        <translation>t-Test, Sensor</translation>
    </message>
    <message>
        <source>the events stored in the file</source>
        <translation>in der Datei gespeicherte Ereignisse</translation>
    </message>
    <message>
        <source>the events stored in the file, completed from markers (events: %1)</source>
        <translation>in der Datei gespeicherte Ereignisse, aus Markern ergänzt (Ereignisse: %1)</translation>
    </message>
    <message>
        <source>the plates' own times on clean contacts (events: %1), and elsewhere %2</source>
        <translation>Zeiten der Platten bei sauberen Kontakten (Ereignisse: %1), sonst %2</translation>
    </message>
    <message>
        <source>this method on healthy adults from Felius 2024 and Voisard 2023</source>
        <translation>diese Methode bei gesunden Erwachsenen aus Felius 2024 und Voisard 2023</translation>
    </message>
    <message>
        <source>timed</source>
        <comment>speed's origin</comment>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>trained network for the lower back</source>
        <translation>trainiertes Netz für den unteren Rücken</translation>
    </message>
    <message>
        <source>walkway</source>
        <comment>speed's origin</comment>
        <translation>Gangteppich</translation>
    </message>
    <message>
        <source>women</source>
        <translation>Frauen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>|dAP/dt| (1/s)</source>
        <translation>|dAP/dt| (1/s)</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>× body weight</source>
        <translation>× Körpergewicht</translation>
    </message>
    <message>
        <source>“%1” does not name one of the file's parts: %2.</source>
        <translation>„%1“ bezeichnet keinen der Teile der Datei: %2.</translation>
    </message>
    <message>
        <source>“%1” does not vary within the groups, so its effect cannot be told from theirs.</source>
        <translation>„%1“ variiert innerhalb der Gruppen nicht; der Effekt lässt sich daher nicht von dem der Gruppen trennen.</translation>
    </message>
    <message>
        <source>“%1” has been worked on in both labs. The events and the history stay as they are here.</source>
        <translation>„%1“ wurde in beiden Laboren bearbeitet. Ereignisse und Protokoll bleiben hier unverändert.</translation>
    </message>
    <message>
        <source>“%1” has only one level, so there is nothing to compare.</source>
        <translation>„%1“ hat nur eine Stufe; es gibt also nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.</source>
        <translation>„%1“ enthält kein eindeutiges Datum; %2 ist nur der Tag, an dem die Datei gespeichert wurde. Prüfen Sie es.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which has not come yet.</source>
        <translation>„%1“ trägt das Datum %2, das in der Zukunft liegt.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which is not the day of this visit.</source>
        <translation>„%1“ ist auf den %2 datiert, nicht auf den Tag dieses Termins.</translation>
    </message>
    <message>
        <source>“%1” is here already, but has been deleted or filed elsewhere. It stays so.</source>
        <translation>„%1“ ist hier schon vorhanden, wurde aber gelöscht oder anders zugeordnet. Das bleibt so.</translation>
    </message>
    <message>
        <source>“%1” is in more than one group, but the tests take groups to be different people. Use conditions for repeated walks.</source>
        <translation>„%1“ kommt in mehreren Gruppen vor, doch die Tests setzen verschiedene Personen in den Gruppen voraus. Verwenden Sie Bedingungen für wiederholte Gehsequenzen.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>„%1“ ist weder ein Befehl noch eine Datei.</translation>
    </message>
    <message>
        <source>“%1” is not a curve.</source>
        <translation>„%1“ ist keine Kurve.</translation>
    </message>
    <message>
        <source>“%1” is not a measure.</source>
        <translation>„%1“ ist keine Messgröße.</translation>
    </message>
    <message>
        <source>“%1” is not a role that a marker can have.</source>
        <translation>„%1“ ist keine Rolle, die ein Marker haben kann.</translation>
    </message>
    <message>
        <source>“%1” is not a side.</source>
        <translation>„%1“ ist keine Seite.</translation>
    </message>
    <message>
        <source>“%1” is not an event.</source>
        <translation>„%1“ ist kein Ereignis.</translation>
    </message>
    <message>
        <source>“%1” is the same in every case.</source>
        <translation>„%1“ ist in allen Fällen gleich.</translation>
    </message>
    <message>
        <source>“%1” names the person “%2”. Check that it is this patient's.</source>
        <translation>„%1“ nennt die Person „%2“. Prüfen Sie, ob die Datei zu diesem Patienten gehört.</translation>
    </message>
    <message>
        <source>“%1” seems to be in this visit twice. Leave one out under Trials.</source>
        <translation>„%1“ scheint zweimal in diesem Termin zu sein. Lassen Sie einen unter „Versuche“ weg.</translation>
    </message>
    <message>
        <source>“Other” is the mean of %1.</source>
        <translation>„Vergleich“ ist der Mittelwert von %1.</translation>
    </message>
    <message>
        <source>“gaitdesk --help” lists the commands.</source>
        <translation>„gaitdesk --help“ listet die Befehle auf.</translation>
    </message>
    <message>
        <source>“gaitdesk db check” names the damage. Restore a backup, or purge the damaged sessions.</source>
        <translation>„gaitdesk db check“ nennt die Schäden. Stellen Sie eine Sicherung wieder her, oder löschen Sie die beschädigten Sitzungen endgültig.</translation>
    </message>
    <message>
        <source>−1.96 SD</source>
        <translation>−1,96 SD</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TraceView</name>
    <message>
        <source>Traces and gait events</source>
        <translation>Signalkurven und Gangereignisse</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrendsPage</name>
    <message>
        <source>At a standard speed</source>
        <translation>Bei Standardgeschwindigkeit</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Bei diesem Termin wurde nichts gemessen.</translation>
    </message>
    <message>
        <source>Over visits</source>
        <translation>Über die Termine</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>&amp;Notes:</source>
        <translation>&amp;Notizen:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patient:</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>For this session only. Height and leg length come from the visit unless they are given here.</source>
        <translation>Nur für diese Sitzung. Körpergröße und Beinlänge stammen vom Termin, sofern sie hier nicht angegeben sind.</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>N&amp;euer Patient…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Noch kein Patient</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Session details</source>
        <translation>Sitzungsdetails</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Einstellungen der Messgrößen</translation>
    </message>
    <message>
        <source>The recording has no clock, so this began as the date of its file.</source>
        <translation>Die Aufzeichnung enthält keine Uhrzeit; daher wurde zunächst das Datum ihrer Datei eingetragen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDocument</name>
    <message>
        <source>%1. Stored without a name: choose yours at the top right.</source>
        <translation>%1. Ohne Namen gespeichert: Wählen Sie Ihren Namen oben rechts.</translation>
    </message>
    <message>
        <source>Bring back the earlier corrections</source>
        <translation>Frühere Korrekturen wiederherstellen</translation>
    </message>
    <message>
        <source>Detected again. Corrections kept: %1. Compare results only with sessions of the same method.</source>
        <translation>Neu erkannt. Beibehaltene Korrekturen: %1. Vergleichen Sie Ergebnisse nur mit Sitzungen derselben Methode.</translation>
    </message>
    <message>
        <source>Finding steps…</source>
        <translation>Schritte werden gesucht…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialHeader</name>
    <message>
        <source>&amp;Session details…</source>
        <translation>Sitzungs&amp;details…</translation>
    </message>
    <message>
        <source>Choose mar&amp;kers…</source>
        <translation>&amp;Marker wählen…</translation>
    </message>
    <message>
        <source>Enter height…</source>
        <translation>Körpergröße eingeben…</translation>
    </message>
    <message>
        <source>File under a patient…</source>
        <translation>Patient zuordnen…</translation>
    </message>
    <message>
        <source>Measure anew</source>
        <translation>Neu messen</translation>
    </message>
    <message>
        <source>Measures with this version. That withdraws the review; the events stay as they are.</source>
        <translation>Misst mit dieser Version. Das hebt die Prüfung auf; die Ereignisse bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Namen in der Datei…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Noch kein Patient</translation>
    </message>
    <message>
        <source>Session details…</source>
        <translation>Sitzungsdetails…</translation>
    </message>
    <message>
        <source>Settings of the &amp;measures…</source>
        <translation>&amp;Einstellungen der Messgrößen…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Alle %1 anzeigen</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>Weniger anzeigen</translation>
    </message>
    <message>
        <source>Swap all sides</source>
        <translation>Alle Seiten tauschen</translation>
    </message>
    <message>
        <source>not reviewed</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>reviewed by %1</source>
        <translation>geprüft von %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialMethodPanel</name>
    <message>
        <source>Finding steps…</source>
        <translation>Schritte werden gesucht…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialReferences</name>
    <message>
        <source>As detected</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>Attaching the reference…</source>
        <translation>Referenz wird hinzugefügt…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialsPage</name>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Counts in the results</source>
        <translation>Zählt zu den Ergebnissen</translation>
    </message>
    <message>
        <source>Date:</source>
        <translation>Datum:</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Select one or more trials and set their conditions. Those of like conditions are pooled. Double-click one to see its events.</source>
        <translation>Wählen Sie einen oder mehrere Versuche und legen Sie die Bedingungen fest. Versuche mit gleichen Bedingungen werden zusammengefasst. Ein Doppelklick zeigt die Ereignisse.</translation>
    </message>
    <message>
        <source>Set this date</source>
        <translation>Dieses Datum setzen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test:</source>
        <translation>Test:</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoMenu</name>
    <message>
        <source>&amp;Attach a video…</source>
        <translation>Video &amp;anhängen…</translation>
    </message>
    <message>
        <source>&amp;Line up the video…</source>
        <translation>Video aus&amp;richten…</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>Abs&amp;pielen oder anhalten</translation>
    </message>
    <message>
        <source>&amp;Remove the video…</source>
        <translation>Video &amp;entfernen…</translation>
    </message>
    <message>
        <source>Attach a video</source>
        <translation>Video anhängen</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Play &amp;slowly</source>
        <translation>&amp;Langsam abspielen</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorheriges Bild</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove “%1” from this trial? The file itself is not deleted.</source>
        <translation>„%1“ aus diesem Versuch entfernen? Die Datei selbst wird nicht gelöscht.</translation>
    </message>
    <message>
        <source>Vi&amp;deo</source>
        <translation>&amp;Video</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoPane</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cursor at %1 s</source>
        <translation>Cursor bei %1 s</translation>
    </message>
    <message>
        <source>Find a heel strike in the video, and click the same one in the traces.</source>
        <translation>Suchen Sie einen Fersenaufsatz im Video und klicken Sie denselben in den Signalkurven an.</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>Video suchen…</translation>
    </message>
    <message>
        <source>Find “%1”</source>
        <translation>„%1“ suchen</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Bild %1 von %2</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %3 s</source>
        <translation>Bild %1 von %2, bei %3 s</translation>
    </message>
    <message>
        <source>Line up…</source>
        <translation>Ausrichten…</translation>
    </message>
    <message>
        <source>Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit.</source>
        <translation>Ausgerichtet. Prüfen Sie auch einen späteren Fersenaufsatz: Ein in Zeitlupe gespeichertes Video passt nicht.</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Not lined up yet, so the picture may show another moment than the cursor.</source>
        <translation>Noch nicht ausgerichtet: Das Bild kann einen anderen Moment zeigen als der Cursor.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorheriges Bild</translation>
    </message>
    <message>
        <source>Same moment</source>
        <translation>Gleicher Moment</translation>
    </message>
    <message>
        <source>Slowly</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>The video is no longer at %1, or has been changed.</source>
        <translation>Das Video liegt nicht mehr unter %1 oder wurde verändert.</translation>
    </message>
    <message>
        <source>The video runs from %1 s to %2 s.</source>
        <translation>Das Video reicht von %1 s bis %2 s.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>Videos (%1);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VisitBar</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Body size…</source>
        <translation>Körpermaße…</translation>
    </message>
    <message>
        <source>Lift the signature…</source>
        <translation>Signatur aufheben…</translation>
    </message>
    <message>
        <source>Visit %1 of %2: %3</source>
        <translation>Termin %1 von %2: %3</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>age %1</source>
        <translation>Alter %1</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>keine Körpergröße</translation>
    </message>
</context>
<context>
    <name>gaitdesk::WelcomePage</name>
    <message>
        <source>An accelerometer, motion-capture or walkway file, or a folder of them.
Earlier sessions are in the list on the left.</source>
        <translation>Eine Datei von Beschleunigungssensor, Motion Capture oder Gangteppich oder ein Ordner mit solchen Dateien.
Frühere Sitzungen stehen in der Liste links.</translation>
    </message>
    <message>
        <source>Drop a recording here to begin</source>
        <translation>Ziehen Sie zum Start eine Aufzeichnung hierher</translation>
    </message>
    <message>
        <source>Patients and sessions are kept in %1</source>
        <translation>Patienten und Sitzungen werden gespeichert in %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Workspace</name>
    <message>
        <source>Finding the phases…</source>
        <translation>Phasen werden gesucht…</translation>
    </message>
    <message>
        <source>Lift the signature</source>
        <translation>Signatur aufheben</translation>
    </message>
    <message>
        <source>Replace that with yours, or cancel to go on editing?</source>
        <translation>Durch Ihre Fassung ersetzen, oder abbrechen und weiter bearbeiten?</translation>
    </message>
    <message>
        <source>Replace with mine</source>
        <translation>Durch meine ersetzen</translation>
    </message>
    <message>
        <source>Someone else has changed this while you were editing it. They stored:</source>
        <translation>Jemand anderes hat dies geändert, während Sie es bearbeitet haben. Gespeichert wurde:</translation>
    </message>
    <message>
        <source>The visit of %1 is signed. To change it, the signature must be lifted. The signed report is kept.</source>
        <translation>Der Termin vom %1 ist signiert. Für eine Änderung muss die Signatur aufgehoben werden. Der signierte Bericht bleibt erhalten.</translation>
    </message>
    <message>
        <source>Waiting for another program that is using the database…</source>
        <translation>Warten auf ein anderes Programm, das die Datenbank verwendet…</translation>
    </message>
</context>
</TS>
