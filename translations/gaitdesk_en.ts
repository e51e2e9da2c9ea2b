<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>gaitdesk::BackupsDialog</name>
    <message>
        <source>&amp;Back up now…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backing up the database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <comment>on a disk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the database back as it was on %1? For everyone who uses it, all later work leaves the database, and records that were purged since then come back. The present database is kept as a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore &amp;another file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup has been restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database “%1” is damaged, and nothing can be stored in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database “%1” is missing or empty, but it has backups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The replaced database is kept as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk backs up the database on each day that it is used. Those backups lie beside it, so they do not help if the disk is lost: back up to another disk from time to time.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::CaptureView</name>
    <message>
        <source>Drag to turn the figure. A double click shows it from the side again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From above at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From behind at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the front at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the left at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the right at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No marker is seen at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass %1 of %2, walking up the page. Filled feet are on the mat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass %1 of %2. The export has no foot places or step lengths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stick figure or footfalls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recording has no markers or footfalls to draw.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ColumnTable</name>
    <message>
        <source>Acceleration x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::CommentBox</name>
    <message>
        <source>Clinician's comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this comment meanwhile. Theirs now stands above yours, so that nothing is lost. Please read it through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This comment has not been stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This comment of yours was not stored:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your comment has not been stored. It stays in its box, and gaitdesk tries again as you go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your comment. It is saved as you type, and printed in the report.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ComparisonPanel</name>
    <message>
        <source>Another detector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a reference to see how well this recording agrees with it.
The two need not share a clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events match within:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel sensors…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this comparison as it is now, and open it for export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion capture, force plates, walkway, footswitches or events…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a session to compare it with a reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the reference…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove “%1” from this session? Its stored reports stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step count from video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in the whole recording:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corrected events, against the detection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left heel's sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right heel's sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient's stored reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ConditionsForm</name>
    <message>
        <source>Cane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crutches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footwear or orthosis:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other condition:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pace:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rollator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second task:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walking aid:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::CurvesPage</name>
    <message>
        <source>%1 (trials: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the cycle from %2 s to %3 s in %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its steps then leave the measures too. Undo brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gait cycle has curves. One needs two heel strikes of the same foot, and forces need a clean plate contact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show its events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This trial has no curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which trials</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::DatabaseStatus</name>
    <message>
        <source>The automatic backup failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is read-only: nothing can be stored.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::DaysPage</name>
    <message>
        <source>Outcomes of the week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::DeletedDialog</name>
    <message>
        <source>&amp;Bring back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Purge for good…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted records stay in the database, and can be brought back, until they are purged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purging…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a patient, a session or a report</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorActions</name>
    <message>
        <source>&amp;Count the excluded span again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End the walk at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name the walk…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove the walk, keeping its events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start the walk at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Swap side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Whole recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;heel strike at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;toe-off at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also select the next event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also select the previous event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xclude the marked span…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the marked span a &amp;walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the marked span a phase…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One sample earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One sample later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the phase at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;nap to the signal when dragging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;plit the walk at cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select all events in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap &amp;all sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap all sides to the end of the &amp;walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap heel strike and toe-&amp;off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten samples earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten samples later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one here already. Press Esc, then move the cursor with the arrow keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happened:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorMouse</name>
    <message>
        <source>Drag it or its ends. Shift+P removes the phase at the cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out of the measures: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step does not count: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorPage</name>
    <message>
        <source>%1   ·   ← → nudge, S swaps the side, Delete removes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExclusionDialog</name>
    <message>
        <source>&amp;Note:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <comment>reason</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps from %1 to %2 will not count. Their events stay.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportActions</name>
    <message>
        <source>&amp;Export the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export C&amp;3D with events…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CS&amp;V…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the visit's C3D files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview this visit's report, and print it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions written to %1: %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Si&amp;gn the visit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file was written to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D files were written to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These files were not written:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a copy of the C3D file with the events as they now stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the results, steps and events of a session, a patient or the whole lab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write this visit's report as a PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing CSV files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the C3D file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportDialog</name>
    <message>
        <source>&amp;Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pseudonymise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sessions:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder for the hospital's system: PDF, FHIR, CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sessions of this patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export C3D with events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder to export to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a spreadsheet with a &amp;decimal comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In folder:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New folder's &amp;name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is overwritten: a name that is taken gets a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One page for the patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign and export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign the visit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report, with traces, steps and methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole lab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such folder. Choose one with Browse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth date, diagnosis and all free text. Sex, height and affected side stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You sign as %1. The trials count as reviewed, and the results and the report are stored as they now stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gait-lab</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::GroupDialog</name>
    <message>
        <source>&amp;Find:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tick all that are shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing the sessions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have measured steps. Tick more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the group a name. Reports print it as the source of the values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group's &amp;name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy controls, 60 to 75 years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ID, diagnosis, date or condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference values from sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the sessions of at least five people, measured in the same way. Each person's latest gives the normal band. If ten have several, those repeats give the lab's own normal variation.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::HandEntryDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Test:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test by stopwatch or tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::HelpMenu</name>
    <message>
        <source>&amp;About gaitdesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About gaitdesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a span and select its events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move events, a walk's end, or the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an event; with Ctrl or Shift, several</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk %1

Finds heel strikes and toe-offs, and measures gait. It is not a certified medical device.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk manual</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::HistoryPage</name>
    <message>
        <source>(no name given)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to after: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the &amp;automatic result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the &amp;chosen line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the automatic result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportDialog</name>
    <message>
        <source>How to read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first seconds as they are read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these &amp;answers for other files with the same columns</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportForm</name>
    <message>
        <source>&amp;Forward:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sensor or trial:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Time column:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Value of 1 g:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Worn on:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration &amp;x:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration &amp;y:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration &amp;z:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis that points u&amp;p:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a column for each of x, y and z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts or another unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a foot, you are asked for the other foot's file next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the sampling rate as a number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the value that the sensor shows for 1 g, such as 256 or 1000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up, right and forward each a different axis, or leave all three to the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <comment>column</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the person's r&amp;ight:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::Importer</name>
    <message>
        <source>%1: %2 Open this file by itself to say how it is to be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the LEFT heel's recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the RIGHT heel's recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that were not imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported, but left out of the results, since the visit is signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported. Every change is stored as you make it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported: %1. Already there: %2. Not imported: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last file with these columns was from a foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file was imported before. Here is that session, with its corrections.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::IntermediatesPage</name>
    <message>
        <source>%1, %2 to %3, by the method “%4”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no walk to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method has no intermediate signals to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wal&amp;k:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobIndicator</name>
    <message>
        <source>&amp;Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobQueue</name>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk could not finish: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::LabDialog</name>
    <message>
        <source>%1 could not be read as a picture. Choose a PNG or JPEG file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table to import has the columns measure, low and high, and if you wish mean, sex, age_from, age_to and source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For</source>
        <comment>which group of people</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import reference values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab &amp;name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <comment>logo</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <comment>normal values</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the published mean speed for the patient's age and sex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lab's own reference values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lab's own values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings could not be read, so they are not replaced. Close this and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>everyone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::LanguageMenu</name>
    <message>
        <source>All but English are machine-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system's language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window and its reports change language the next time you start gaitdesk.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::MainWindow</name>
    <message>
        <source>&amp;Close the session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cut into trials…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lab settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Test–retest study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Validation study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back &amp;up or restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the &amp;operator…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a test by stopwatch or tape…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next &amp;page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next &amp;side panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next doubt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next doubt (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;with options (sensor, rate, units, axes)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the synthetic &amp;demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open two &amp;heel sensors…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show or hide the &amp;list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use another data&amp;base…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your comment has not been stored. Quit and lose it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk is still at work. Stop it and quit?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::MarkerDialog</name>
    <message>
        <source>%1  (%2 m high, seen %3 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Left heel:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pelvis:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Right heel:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Second pelvis marker:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the pelvis choose the sacrum, or a left and a right marker, whose middle is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strikes need a marker on each heel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;eft toe:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <comment>marker</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One marker is chosen twice. Each can have only one role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;ight toe:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-offs need a marker on each toe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a pelvis, events are found from the feet alone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::MethodPanel</name>
    <message>
        <source>As published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws this method's events over the present ones, which do not change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the events again with these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows the paper's rules as printed, also where a change is known to do better. Use it to repeat the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method can find events in this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Only in the %n given walks</source>
        <translation><numerusform>Only in the given walk</numerusform><numerusform>Only in the %n given walks</numerusform></translation>
    </message>
    <message>
        <source>Open a recording to choose how its events are found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay</source>
        <comment>verb</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present events are from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present events were given, not detected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::MountingBox</name>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the sensor sat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It faced about %1° to the left, which was corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It faced about %1° to the right, which was corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State the axes myself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's %1 pointed up, %2 to the person's right and %3 forward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This follows the names of the file's columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was found from the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was stated by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the person's right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::NamesDialog</name>
    <message>
        <source>%1: choose its side, and for EMG name the muscle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remember my changes for every file that the lab imports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what the labels mean that gaitdesk does not know. A model's output must have the axes and signs of Plug-in Gait. Do not remember a channel whose muscle changes from patient to patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side as stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model's outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these names</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::NormalCurvesDialog</name>
    <message>
        <source>%1: the first age is above the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patient is set against the first ticked group that fits their age. A table has the columns curve, percent, mean, sd and group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have curves. Tick more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <comment>age</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::OperatorBox</name>
    <message>
        <source>Another name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose your name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who are you?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name is stored with your corrections and reviews:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name, which is stored with your corrections.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverVisitsView</name>
    <message>
        <source>%1 by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 by side (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Since the visit before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bars are 95 % intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measure at each visit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverviewBar</name>
    <message>
        <source>Overview of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole recording, with its walks and doubtful steps. Click or drag to go there.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ParameterForm</name>
    <message>
        <source>Not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::PassEditor</name>
    <message>
        <source>%1 s (%2 % likely)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a pass to see it in the editor, where it can be dragged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits at:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget what was set by hand, and place every pass from the evidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much faster the sensor's clock runs, in parts per million.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor time minus reference time. Type it only if you know it: the detector's delay is then measured against it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the pass in the editor, where it can be dragged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two systems share a clock: every offset is 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ppm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDialog</name>
    <message>
        <source>&amp;Affected side:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Birth date:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Diagnosis:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;ID:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change this patient's ID from “%1” to “%2”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the patient an ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for &amp;freezing of gait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;x:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The birth date should be a past date with a four-digit year, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDocument</name>
    <message>
        <source>This patient has no visit yet. Drop their recordings here, or choose Open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::PictureView</name>
    <message>
        <source>The wheel zooms, and dragging moves the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecentMenu</name>
    <message>
        <source>Nothing yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordModel</name>
    <message>
        <source>No patient yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reviewed yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordsPanel</name>
    <message>
        <source>&amp;Add recordings to this patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bring back or purge deleted records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete session…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Refresh the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the session “%1”? It can be brought back from the Patient menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport this patient for another lab…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a patient file from another &amp;lab…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next session to re&amp;view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other session is waiting for review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients and sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search patients and sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the sessions that have not been marked as reviewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To review (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportDialog</name>
    <message>
        <source>%1 (version %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Adopt for verdicts on change…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt the figures of:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export C&amp;SV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a &amp;new version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new version is stored. The earlier one is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. Signed reports stay as they are. To undo this, remove the source under File → Lab settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportList</name>
    <message>
        <source>%1, version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, version %2, out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete version %1 of “%2”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored reports</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportView</name>
    <message>
        <source>%1:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ResultsPanel</name>
    <message>
        <source>Asymmetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asymmetry, by pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a row to see what it means, and why it is marked ⚠ or has no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variability, all steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variability, pooled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReviewPanel</name>
    <message>
        <source>%1, near %2</source>
        <comment>a correction, and its time</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Accept this step and go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next doubtful step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous doubtful step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the &amp;fix and go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it by hand, or accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubtful steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubtful steps: %1. Press N to go to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix (F)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the session as &amp;reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marked as reviewed. Doubtful steps left open: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next (N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No doubtful steps are left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No doubtful steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no steps to review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::SideBySideView</name>
    <message>
        <source>All measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among many measures, about one in twenty lies beyond normal variation by chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different visits or conditions of this patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change is read backward in time, from the later visit to the earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two differ in their conditions, so a difference need not be a change in the patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::StandardSpeedView</name>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure to plot:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most measures change with speed. Tick three or more walks of one visit, from slow to fast, to read each measure at one speed (Moe-Nilssen and Helbostad 2004).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard speed:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of at least one walk is flagged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values at the standard speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walks to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::StridesPanel</name>
    <message>
        <source>% of stride</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its heel strike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left, median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right, median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyDialog</name>
    <message>
        <source>&amp;Make and store the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare single trials, not visits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No session has a reference yet. Open one, and attach its reference under Compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions ticked: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set &amp;group…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set c&amp;ondition…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from this study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition of the selected rows:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The group of the selected rows:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the sessions that have a reference. Groups are different people; conditions are different walks, such as usual and fast. Both may be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick its sessions and fill in its groups, to change them or add more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the trials of people who were tested again while nothing about them had changed. Each group, test and condition gets its own table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyTable</name>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TestPage</name>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::Text</name>
    <message>
        <source>% of a step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of peak speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of the gait cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of usual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  %2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <comment>a value and its two limits; with decimal commas, part them by a semicolon</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (90th percentile)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (affected)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (age %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not valid)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (variation)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asymmetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asymmetry (by pass)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not cover the whole cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files hold no clear date, so %2 is only the day on which they were saved. Check it, and set it under Trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from the timed distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice at %2 per cent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a count of steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a person's height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not drawn, as its model has other signs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the number of a pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large for a time or a length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large to compute with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m/s lies outside the speeds walked, %2 to %3 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of trial %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 variability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 variability (all steps)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 variability (sides pooled)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not used. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not used: its times or places do not fit this file's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, Bland-Altman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, all bouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, bouts of 10 to 30 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, bouts over %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, by the sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <comment>an equation of a paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, eq. %2 and %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a phase and its times</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, meaningful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, part %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, plain pendulum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, section %2</source>
        <comment>a section of a paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, share of stride</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <comment>a table of a paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate contacts (strikes: %4, toe-offs: %5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no clean plate contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 %3 % (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: changed from “%2” to “%3”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: forward acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: give %2 to %3 cm, or leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: match with the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: some people have more tests than others, so only the first %2 of each are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the people were not all measured with the same equipment, methods and settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: these people have no second test, and are left out: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; read together with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n steps on video</source>
        <translation><numerusform>%n step on video</numerusform><numerusform>%n steps on video</numerusform></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height (cm):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leg length (cm):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mass (kg):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+1.96 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 m walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>30 s chair stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7:00 to 22:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % ellipse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % frequency of sway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval, with the method's own error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval, without the method's own error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A C3D file has no room for so many events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change in speed of 0.10 m/s or more is meaningful in older adults and after stroke (Perera 2006).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition of a balance test. Only stands under the same conditions are compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contact may be marked twice, or the times may have the wrong unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cost is how much worse the value is with the second task, as a share of that without.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day's total, averaged over the valid days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot is on the ground for %1 % of the stride, too little for walking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot is still early in its swing at its heel strikes. Check the events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot that moves less has not stepped. The default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot without a toe marker has no toe-offs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot's gyroscope and accelerometer do not agree on a level walk. Check their units and axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot's recording has gaps during the strides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot's sensor does not come to rest in stance. Fix it firmly to the shoe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foot's signal is clipped. Record with a wider range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A footfall without its foot or its time of first contact was left out, first in line %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A height of %1 could be in inches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A last contact that is not after its first contact was left out, first in line %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A long recording needs room in the temporary folder, which failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A longer wait for the next heel strike ends the walk. The papers' value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pass has been moved since this report was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A percentage needs a mean above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A person's like trials of one visit are pooled into one test, and n counts people. Values are mean ± SD. ICC(3,1) is the consistency of a single test (Shrout &amp; Fleiss 1979). SEM is the root of the residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three counts a shift that everyone shares, as from practice; p is the paired t test of that shift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point is a person, except in the first row, where it is a step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quadratic passes through any three walks, so its uncertainty is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recording needs a column each for x, y and z; a list of events needs time_s, event and side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row needs a recording and a person, and a visit if there is such a column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row needs a recording and one or two references.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row of %1 refers to a missing row of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sensor does not move like a foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sensor estimates single step lengths only roughly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A session or a reference of this report has since been removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signal's number of samples is impossible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step count has no events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step lasts from the other foot's heel strike to this foot's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step's speed is its length divided by its time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stride lasts from a heel strike to the same foot's next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test that was entered by hand cannot become another. Delete it, and enter the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A turn was not found. Mark it to get this part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A week needs three valid days, and this has fewer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANCOVA, reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANCOVA, sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA, reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANOVA, sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AP (m/s²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1°, by the gyroscope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above normal: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration (m/s²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the missed heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the missed toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After %1</source>
        <comment>a method that follows a paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement cannot be judged from one person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement of single steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement of three methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aid: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All heel strikes, those left out of the measures too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of its sessions are here already, deleted or under another ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All rises in the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All samples have the same time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous passes, which are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. Each is compared at its likeliest place, which may be the wrong steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. They are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous passes: %1. Each is compared at its likeliest place, which may be the wrong steps. The list of recordings shows where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect is the difference as a share of the value without.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interval with * includes the method's own error. The others cover only the variation between steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle inversion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle moment, frontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle moment, sagittal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ankle power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another detector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is writing this HDF5 file, or did not close it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As counted, or else those that are more than half done 30 s after the first began.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the method does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for as much distance as possible, up and down a marked corridor. Rests are allowed, and the clock runs on. Use the same corridor each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for permission to write to it and to its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the other lab to export the patient again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask whoever installed gaitdesk to add them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asymmetry, by pass (Del Din)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asymmetry, overall (Godfrey)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 samples a second, events are timed less exactly, which inflates variability. Record at 50 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 steps of each side are drawn, evenly spread. The measures rest on all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the edge of normal: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the standard speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At this age and sex, under %1 rises go with a risk of falling (CDC STEADI).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At under %1 Hz, much of this may be the sensors' own error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach the video “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autocorrelation, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <comment>kind of backup</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic result (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before a restore</source>
        <comment>kind of backup</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before an upgrade</source>
        <comment>kind of backup</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below normal: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Belt speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Better than on %2: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Born</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <comment>sides of the body</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bout length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bouts a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring them back, or file them under the right patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By detrended fluctuation analysis of the longest unbroken series of strides: 0.5 if they vary at random, toward 1 if long and short strides come in runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By stopwatch or photocells. Without it, the distance is that of all the walks together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the first rise until the seat is reached after the fifth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the rise to the end of sitting down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By stopwatch, or else the time over which sway was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By tape, or else each minute's speed times its time spent walking, with turns at half speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart and do not overlap. They are of different walks or on different clocks, and are taken to start together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart. They are taken to be on one clock, and placed by it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cadence by autocorrelation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cadence from the dominant period of vertical acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change its side to left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change its side to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change kind: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characteristics on the same steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that both files are from the same recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the file of this walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is there and that you may read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is there and that you may use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that its folder exists, has room and may be written to, and that no other program has the file open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that low, mean and high rise in that order, as do the ages, and that the SD is not negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the disk is not full and that the network drive, if any, is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that you may read it, and that no other program has locked it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the belt speed: it is in m/s, which is km/h divided by 3.6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the file's unit of length and its rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the printer, or export the report as a PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of the times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the timed distance, in metres, and its time, in seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the times in the file, or export it in shorter parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a database, or type a name for a new one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place where you may write, and where no file has this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose among %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another file, or a new name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one by its name or its number (--part).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose other markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose that video, or attach this one as a new video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the file that holds the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Citation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clinic, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clinician's comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it there and try again, or choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it there, or export the recording again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, which is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 is empty, where a number is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the rate (--rate).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a minute. If that is wrong, state the rate (--rate).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would have only %3 steps a minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” holds “%2”, which is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison with a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition × system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it from the camera again, or convert it to MP4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or export the trial again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the file to this computer and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the video from the camera again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the cell or delete the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the cell or empty it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the cell, or empty it if the value is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the names, or state the unit of all three (--units).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the row or delete it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the row, or split the file at this line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected pendulum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count again: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count trial %1 in the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts are of heel strikes; the error is that of step time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut into %1 trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut into trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut sections at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts a continuous walk into passes by counting steps (Godfrey 2015).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles: %1 left, %2 right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged blocks were left out: %1 of %2, the first at byte %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged or cut-off records were left out. Bytes lost: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged pages were left out: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days with over 12 hours of wear between 7:00 and 22:00. A week needs three.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Del Din 2016 brought all recordings to 50 Hz, so that devices compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the unlabelled trajectories, and export the trial again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted records can be brought back in the Patient menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect at 50 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detected with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detrended fluctuation of stride time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance by tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance in each minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance in minute %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance in six minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance in two minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do both systems find the same difference?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does the sensor's error depend on the condition?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does the signal explain the error?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dorsiflex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dorsiflexion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double support is the time in a stride that both feet are on the ground, its two phases together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubtful steps that the review left open: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download or export the recording again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the real file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the recording again, with the raw data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the recording from the device again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downsamples before step length and the signal's measures, as Del Din 2016 does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dragged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the last step, and found the first event the least exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dual task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dual-task cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EMG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EMG on the left shows no bursts, and may not have been connected: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EMG on the right shows no bursts, and may not have been connected: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS of the bars (Baker 2009). Lower is nearer to normal, and healthy people do not score 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each characteristic is computed from the steps that both systems have. A person's recordings under one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each side is its mean ± 1 SD, and upright lines mark toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each ticked walk begins a new trial. The whole recording is kept, but left out of the results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each trial counts as a test by itself. Repeats within a day usually differ less than visits do, and their MDC is then too small to judge change between visits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect of footwear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect of medication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect of the aid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty rows among the samples were passed over: %1. If they stand for lost samples, the steps around them come out too short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even</source>
        <comment>harmonics</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events from a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events out of order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events stored in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every block of samples in this Axivity file is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every sample lacks its time or one of its three axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a shorter part of the trial, or leave out its model outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a table with the time and each foot's total force, in columns named “time”, “left force” and “right force”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export fewer markers or a shorter part of the trial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again from Consensys, calibrated and with an accelerometer selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again with the accelerometer's channels selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again with the section Trajectories.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again, with a row for each sample and only the sensors that you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it as calibrated CSV with the maker's software; for a Shimmer card log, that is Consensys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it in shorter parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export one patient's tests at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the events as CSV instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the footfall detail with the first and last contact times, or the raw signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the forces or pressures of both insoles, with the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the raw data from ActiLife as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the recording again, as HDF5 or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the recording again, with one row for each sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the table again with decimal points, or with semicolons between the cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the take again with Markers switched on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the test again with its footfall detail, not only the summary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the trial again with its markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the trial again with the data type 3D.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the trial as C3D with heel and toe markers, or the raw acceleration of the sensor on the pelvis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the trial with acceleration, footswitches or markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting the patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract the recording from the device again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False</source>
        <comment>events that the sensor found and the reference did not</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features of the vertical acceleration, correlated with sensor − reference in step-time variability (Del Din 2016, table IV). Counts are per pass, so they grow with its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet against pelvis (Zeni 2008)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Female</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than six people say little about agreement; read the intervals, not the ratings: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest steps in a walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File under a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File under another patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in left_heel and right_heel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in mean, low or high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filtered V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firm floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First of the walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First wavelet derivative: heel strikes at its maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to the steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five-times sit-to-stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed wavelet width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flattest AP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot pitch at heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot pitch at toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot progr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot progression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footswitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footswitches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footswitches or insoles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a study that began with that version, whose speeds are less exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For people with Parkinson's disease. Steps in a freeze are left out of the measures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For some events (%1) the markers show another foot than the forces' column names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its analog channels are not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its calibration matrix is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found from the markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free some space and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free some space on that disk. A week takes up to 1.5 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze</source>
        <comment>of gait</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezes of a few seconds are mostly missed, and close ones are joined. Add any that you saw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezing episodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezing of gait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freezing was not looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a lower-back sensor, an asymmetry under %1 s may be the detector's own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From age 65, a time of 15 s or more goes with repeated falls (Buatois 2008).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the sway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further warnings, after the list of trials: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gait cycle, from heel strike to heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gait report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap between matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap between maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap between sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each group in the columns sex, age_from and age_to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give every event a side, then export again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a row for each, with the columns recording and reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it from 0 to 100 per cent, at least every %1 per cent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in metres or centimetres, or leave the cell empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one curve for both sides, and tell groups apart in the column group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one file for each heel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one of them another ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the recording of a sensor worn on the heel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give times in seconds from the recording's first sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity measures %1 g, so the unit is probably wrong. State it (--units).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity.csv covers another time, so it was not added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest warp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground reaction forces are divided by this body's weight. It outranks the file's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group × condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group × system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group, condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half the integral of its squared rate of change. It grows with the time stood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonic ratio %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonic ratios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonics of the stride, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy adults average from 150 m, for women in their seventies, to 218 m, for men in their twenties (PMC5890237).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel ahead of pelvis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel ahead of the other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel and toe markers alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel sensors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <comment>before a percentage of peak speed</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strike of unknown side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strikes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strikes that lie outside the recording: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strikes too close to the one before to be a step: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel strikes: %1 of %2 found, %3 false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel templates (Micó-Amigo 2016)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel-strike timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heel-strike window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip add.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip adduction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip flex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip flexion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip moment, frontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip moment, sagittal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip rot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hip rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far above its idle level a plate or an insole counts as loaded; 20 N is customary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the lower back tilts from its seated position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far time warping may move a sample while sections are averaged. Ours: the paper gives no limit. 0 gives the plain mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long after a maximum of V the toe-off is sought. The paper's value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long before a maximum of V the heel strike is sought. The paper's value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much less distance the last minute has than the first. It is negative for speeding up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the template lies before the heel strike. The paper has %1 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much that cadence changes if a step is one sample longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read the tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(2,1) (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(2,k) (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(3,1) (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If given, the SD of the wavelet at every cadence. 0.10 to 0.14 s suit usual walking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If given, the least gap between maxima of V at every cadence. The paper has 0.35 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it holds acceleration, choose the signals by name or number (on the command line, --columns X,Y,Z).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is from the trunk, these results are wrong: open it by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is known, sides alternate from the first strike of each walk (Godfrey 2015).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is on a network drive, connect the drive and start again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it stands for a missing value, leave the cell empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is wrong, so are step times and their asymmetry; strides are not affected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the file holds raw acceleration, choose its columns by name or number (on the command line, --columns TIME,X,Y,Z or --columns X,Y,Z).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If this is a real recording, unpack it first or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If two recordings were joined, export them separately.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If two recordings were joined, split the file at this line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If two trials were joined, split the file at this line. If the rows were sorted, export the trial again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you saw which foot struck first, each walk starts with it and the sides alternate from there, as in Godfrey 2015.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the recording again, or restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In COPD, under 350 m counts as a poor performance (PMC5008602).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In MATLAB, save it again with the option -v7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Parkinson's disease, 11.5 s best tells those who fall from those who do not (PMC4144326).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In no step does the trunk rise and fall as in walking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In older adults, a usual speed under 1 m/s goes with more disability and hospital stays (Cesari 2005).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the clinic and at home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this GENEActiv file, commas are both the separator and the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial double support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverted footswitches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It applies where there is a gyroscope. The default is from El-Gohary et al. 2014.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It belongs to another test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits almost as well at another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits little better than any walk at this pace would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits the sensor's steps badly even at its best place. Check that the two files are of the same walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes from a chair to a turn and back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a warning that puts its values in doubt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no results of a test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a backup. To work with it, open the lab's database and restore it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a copy of another recording in the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not known how much daily life differs from one week to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not known how much this differs from one test to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is stored with another date or other conditions, which stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the mean of healthy adults at a comfortable pace, not a normal range, and may not suit short walks or walks with a turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is unclear which way the sensor faced, so left and right may be swapped. State the axes if you know them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs %1 strides without a break, and the longest series has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a column named measure, and one or more of mean, low and high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a gyroscope in the sensors on the feet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a gyroscope on the lower back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a sensor with a gyroscope on each foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs an accelerometer on the lower back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that moves on this axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that repeats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs joint angles over a whole gait cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs the columns curve, percent, mean and sd, and for several groups the column group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs the feet recorded at %1 Hz or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs the step period of the autocorrelation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs two steps in a row, with a signal that moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs walks at three or more different speeds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rests on a faint rise or sitting down that has not been checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was imported before curves were read. To read them, confirm “Names in the file”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was measured with other equipment, methods or settings than the person's first test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its F (df)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its cut-offs are for men and women of a known age from 60 to 94 (CDC STEADI).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judged from the acceleration alone, as there is no gyroscope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the earlier corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee adduction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee flex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee flexion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee moment, frontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee moment, sagittal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L</source>
        <comment>left, one letter</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lead</source>
        <comment>the part of a template before its event</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lean while rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out at the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out first event and last step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave trial %1 out of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <comment>side of the body</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and right may be mirrored: iPhones reverse the signs of acceleration, and this file does not say whether it has them. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as when an axis has been reversed. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left foot on the mat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left heel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left heel, total acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leg length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leg length factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift the signature first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift the signature from the visit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits in %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has the same recording and reference, which would count twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line up the video “%1” to start at %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LoA %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest freeze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at its report again, then sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at their changes, then make yours again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for freezing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low confidence: the signal is unlike what the method was made for. Check the events before relying on any value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lying a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made by hand</source>
        <comment>kind of backup</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Male</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many steps are left out because a strike is missing or on the wrong side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many strides have no length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark 10 m, with 2 m more at each end to speed up and slow down. Time the walk from mark to mark. If you time another distance, enter it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a phase: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a walk: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as reviewed in gaitdesk %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marker smoothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Markers are hidden for a stride or more, first near %1 s. No step is measured there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass: give 5 to 400 kg, or leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match (no unit)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean amplitude (m/s²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means and differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure as gaitdesk 0.1 did</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure at 50 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medial force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a patient file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merging the patient file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed by the sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moments, powers and forces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most of the reference's heel strikes have no match. Check the offset, and that the two files are of the same walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most stored events lie outside the frames, so the two may not be on one clock. Check the events against the signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a phase: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move by %1 ms: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Movement Analysis Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Muscle activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name %1 “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name every column, and put quotes around cells that hold the separator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;ID for the patient in the file:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No case has %1 “%2” together with %3 “%4”, and the tests need every combination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No change beyond normal variation was found since %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clean contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No events match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heel strike was found in this reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heel strikes were compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No height was given, so an adult of usual height is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No height was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heights were given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No known backup holds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No main measure lies outside its normal band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No marker has one of the usual names of a heel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No marker “%1” is seen in this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No markers have the usual names of the pelvis. The method “feet” needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No matched event has a side in both systems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method can find events in it; choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other change is beyond normal variation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No phases were looked for, or there is no walk to go by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No phases were looked for. Find the steps again to get them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No quiet standing was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reference event lies inside the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rise, walk and sitting down were found in a row. Mark any that was missed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sitting down follows the fifth rise, so the time ends on standing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No steps were found in this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No steps were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No three columns are named as the axes of an accelerometer. The columns are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No three signals of this EDF file are named as the axes of an accelerometer. The signals are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No time was given for the distance, so it is that of the walks as marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No timed distance was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No turn was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two successive heel strikes were found by both systems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, state the unit (--units).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². They may be raw counts, or not acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state the scale (--scale).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so the values are taken to be in mg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value of the tester's was entered to set it beside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No walk of four steps or more was found. If there is one, give its start and end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No walk was found. Times are in seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No walking was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody in the study has two tests of the same kind and conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody walks at %1 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody walks at %1 steps a minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody walks with steps of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <comment>spans</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the file's %1 accelerometers is labelled as the lower back's, so none was read. To read one, choose it (--part).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the files, sheets or arrays in this file is a recording that gaitdesk reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the study's sessions could be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the visit's trials came from a C3D file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>the band of healthy people</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal band: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal variation reaches %1, going by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all nine angles have a whole cycle without a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not compared: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not filed under a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not judged: the reference was not looking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not judged: the sensor was not recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not worn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd</source>
        <comment>harmonics</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of %1 stretches of walking, %2 are shown, evenly spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of each step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of each walk. Del Din 2016 leaves out 4, which miss its walkway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of two heel strikes that are closer, one is spurious. The papers' value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of two matches that are closer, the poorer is dropped. The paper's value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of two maxima of V that are closer, the lower is dropped. Ours: the paper's 0.35 s as a share of its walkers' step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off medication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older adults who cannot stand in tandem for 10 s are at risk of falling (CDC STEADI).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older adults who take 12 s or more are at risk of falling (CDC STEADI).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1. Other visits keep their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a treadmill, step length is this speed times step time, in place of an estimate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On medication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the sensor (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On “Go”, the person rises from a chair, walks 3 m at the usual pace, turns, walks back and sits down. Record 3 s of still sitting before and after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One leg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the five parts that add up to the sensor's time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the two has a warning that puts its values in doubt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the two has the same value in every case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the two lacks this characteristic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One speed was given for all steps, so this only mirrors step time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One speed was given for all steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One step in %1 is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first rise on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first step on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments are those of the extensors, plantar flexors and hip abductors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one group under one condition has this characteristic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one heel has a marker, so the other foot has no heel strikes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one heel sensor is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only steps that both systems have count. Turns and other excluded spans are left out of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a gaitdesk database as a lab (--db). For an ActiGraph .agd file, open its .gt3x file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the .bin file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the .bin file, or convert it without epochs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the .gt3x file, or export the raw data from ActiLife.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the accelerometer's file, whose columns are in g.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the database with the newest version of gaitdesk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the file beside it whose name ends in _motion.tsv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the recording that the device or its software made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the trial's file of 3D data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the trial's marker file (TRC), or say what its columns are (--name).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens the window, and in it these recordings or folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <comment>measures</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other estimates of step length and speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other lab settings: the name, the logo, the paper or the reference values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other offsets (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other than on %2: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other, left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other, right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our rule reads each step's side from the sway of the trunk. Under the paper's rule one missed step swaps all that follow, or there are no sides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ours: lower peaks are taken for standing. Lower it if weak steps are missed; at 0 every peak counts, as in the paper, whose walks held no standing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcomes of the week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlying step time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlying toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of this session is damaged in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <comment>a part of a walk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak speed of the turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak turning speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks of AP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelv. obl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelv. rot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelv. tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelvic obliquity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelvic rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelvic tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelvis angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pelvis markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People and heel strikes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perhaps outside normal, but from too few steps: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase to check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phases of the stride</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures of the tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place along the mat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain pendulum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purging erases “%1” from the database for good. It cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it back, or import it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it in the same folder, or choose the columns by number (on the command line, --columns X,Y,Z).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quiet standing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <comment>right, one letter</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio of closed to open eyes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading stopped: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reconstruct the markers in the capture program, and export the trial again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record with the g-force meter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings in which a detector is compared with itself: %1. Their perfect agreement says nothing about its accuracy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference's method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference: %1. Source: %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regularity and symmetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a phase: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove one of the two lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the extra heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the extra toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the video “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removes spikes. The paper's five samples at 100 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report %1 is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution of that cadence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution of that step length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup, in the File menu or with “gaitdesk db restore”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <comment>side of the body</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right foot on the mat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right heel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right heel strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right heel, total acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right heel: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right side in &amp;green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise</source>
        <comment>from a chair</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rises a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rises counted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rises found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rises found: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rises in 30 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising from a chair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising or sitting down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Root mean square of acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows are missing (%1 in all, the first before line %2). They are left as gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out because they cannot be read: %1. The first is line %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out because they repeat an event: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with cells that cannot be read (%1 in all, the first in line %2) are left as gaps there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the installer again, or export the recording as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD of the difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same side twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples left out because a value is missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples left out because their times are out of order: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples left out because they are all zeros, which marks missing data: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples left out because they are damaged or have no time: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples left out because they repeat a time: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples lost and filled in from their neighbours: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples taken as lost because they repeat the one before during movement: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples with no gyroscope value: %1. The value before each was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a table as CSV or xlsx, or open the recording itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save fewer trials in each file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it again with gzip or no compression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the acceleration as a matrix of three columns, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the rows of the lower back's sensor as a file of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the table as CSV or xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the table as xlsx or CSV, without a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the time and the acceleration alone, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what the names in the file mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which markers they are; on the command line, with --marker ROLE=LABEL for left_heel, right_heel, left_toe, right_toe and pelvis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling exponent of stride time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second wavelet derivative: toe-offs at its minima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-tandem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor time = offset + reference time × (1 + drift).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor − reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor − reference (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor − reference (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor's method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensors on the feet measure strides, and not single steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions of “%1” added: %2. Brought up to date: %3. Already there: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions that are erased with the patient: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the clinic's</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorter runs of heel strikes are not counted as walking. The default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest swing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Showing video takes the FFmpeg libraries, which this gaitdesk does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side agreement (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign the visit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed report %1 is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single support is the time in a stride that this foot alone is on the ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sitting down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sitting, standing or walking a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sixty seconds divided by the mean step time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope of V (m/s³)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some footfalls (%1) have a Real Foot Flag of 0 and may be a cane or a partial print. They were kept: delete those that are not steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some moments and powers are left out, as they are too small or too large for walking. Check that the model was given the plate and the body mass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of this looks like stairs, running or another activity, and is left out of the measures. If it was level walking, delete those phases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has brought this record back, or has purged it already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this meanwhile, so your change has not been stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this session since you opened it, so your last change was not stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has moved a pass of this reference, so your last change was not stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spans left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed in short walks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed over 10 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speeding up and slowing down are not steady walking. The default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 3: heel strikes from the slope of AP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages 1 and 2: maxima of V, and toe-offs at the minima after them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days differ; only those with a star include the method's error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stance %1 of %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stance lasts from a heel strike to the same foot's toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stance time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation of acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standing balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standing does not show which way the sensor faces. State its axes to get this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a part of a walk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State the rate; on the command line, with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State the sampling rate (on the command line, --rate HZ).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepest AP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step length comes from the feet's positions, a given speed or the trunk's movement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step length correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step regularity %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step regularity over stride regularity, which is %1 in symmetric gait.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step symmetry %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time variability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time, Bland-Altman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step time, step by step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step width is the sideways distance between the heels, where their positions were measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step-time error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step-time error (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step-time error: %1 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps behind this value: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps between passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps counted: %1 by the sensor, %2 on video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in a pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in a turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures, as the papers measured straight walking only. Walks that you give are used whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures. The default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps left out at each start and stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps measured: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps of %1 m are too long for so slow a cadence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a part of a walk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so under “Names in the file” (--name).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride length is the way that a foot goes from a heel strike to its next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride regularity %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride time from toe-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride time variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride time variation from toe-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stride: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strides compared where the reference lost a heel strike: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stumble</source>
        <comment>a part of a walk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summer time begins or ends during the recording, going by the time zone %1. Its days follow that change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap side: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway (RMS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway area (95 % ellipse)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway forward and back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway from side to side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway jerk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sway path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing</source>
        <comment>phase of the stride</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing is the time in a stride that the foot is off the ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take over the corrections of trial %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tandem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Template (Micó-Amigo 2016)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests of each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is about as fast as the slowest healthy people walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is slower than most healthy people walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is within the range of healthy people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file does not say how its numbers are written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file ends before its frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file ends before its parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file gives no scale for its markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file has more than %1 markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file has neither markers nor analog channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file has no markers, force plates, accelerometers or footswitches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file has no room for another group of parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file has no whole frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The C3D file is larger than 1 GiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ID “%1” differs from “%2” only in capitals or spaces, but they count as two patients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ID “%1” is already in use here, perhaps for another person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MAT file has more than the limit of a million arrays, or nests them more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MAT file is damaged or cut off before its first whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Motive export has no markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Optotrak file has no whole frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Optotrak file holds raw, analog or rigid-body data, not 3D markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Qualisys export holds neither 3D markers nor a force plate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RMS distance of nine joint angles from the normal curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SD of a Gaussian that removes the ringing after a heel strike before the peaks of AP are sought. Ours; the paper has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SD of a day's bouts over their mean, averaged over the valid days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SD of the Gaussian wavelet. The papers give none; ours follows the cadence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Shapiro-Wilk test is defined for at most %1 cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Vicon export has no markers or force plates; only its events were read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Vicon export has no markers, force plates or gait events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The _channels.tsv that names the columns of this BIDS table is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accelerometer was left out. %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accelerometer “%1” is taken to be on the lower back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analog channels cannot be told apart and were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area of the ellipse that holds 95 % of the path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array “%1” is damaged or cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrays hold more than the limit of %1 million numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The autocorrelation at one step, which is %1 if all steps are alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The autocorrelation at one stride, which is 1 if all strides are alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis given as forward does not seem to point forward. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis given as vertical does not point up during walking. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is damaged, so it was not restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases are too few or too alike to bound the ICC's interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change since %1 is not judged. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock changes by an hour in line %1, as it does for summer time. The samples are taken to go on without a break, on the earlier clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks were aligned by the events themselves, which hides any delay of the detector. Give the offset to measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “%1” is not understood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns are recording, person, visit, group, condition and height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns are recording, reference, person, group, condition and height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns have no names, so columns %1 to %2 are taken to be the acceleration. If that is wrong, choose the columns (--columns).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The commands that “gaitdesk --help” lists need none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The confidence %1 is not between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The count is compared with all the heel strikes of the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cut-off of the low-pass filter on the markers. The default is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is damaged, so no backup was made and the earlier ones stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is locked by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database refused the change (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database was written by a newer version of gaitdesk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date “%1” was read with the month first. Check the date of the session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The detector is unsure of this heel strike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The detector is unsure of this step's toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device's clock was set during the recording. What follows is placed after a short gap, so its times of day are not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is the same in every case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is within the detector's own error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk failed to read or write the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is too full for a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance of the measured steps divided by their time, or a belt's or timed speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance walked during one sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dot is your value, and the line how far off the measurement may be. A ring is your value at the visit before. Most healthy people are in the shaded band. Cadence is the number of steps you take in a minute. Your clinician can tell you what this means for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earlier value is flagged, so read the change with care.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimate was not trained on people of this height, so it may lie outside its interval. Time a known distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The even over the odd among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The event at %1 s has no side, which a C3D file needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The events have been edited since this report was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The events have not been reviewed. Doubtful steps: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The events were found with low confidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export does not give the side of every footfall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export does not show which step each length belongs to. As in PKMAS, it is taken to end at that foot's next contact. Export the heel locations too, to be sure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export has no measured markers, so those fitted to the skeleton were used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factors make more than %1 groups. A measured number belongs in the model as a covariate, not as a factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feet do not land in turn. Check that the two recordings are of different feet and are on one clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feet swing toward their heels. If the person walks backward, these events are wrong; if not, the heel and toe markers are swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file can be read. It holds no accelerometer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be replaced, probably because another program has it open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the rate (--rate).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not hold what the method “%1” needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives neither a sampling rate nor times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives no frame rate between %1 and %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives no length unit. By the size of the body it was taken to be %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold rising times in a unit that can be told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives no sampling rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file goes on after its last record, number %1. The rest was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has angles but nothing to find events in. Place the heel strikes by hand, or keep its forces or markers beside it under a like name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has been moved or changed since it was imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has gait events of several people. Only those of one were read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 footfalls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 markers or %2 marker positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 markers, %2 frames or %3 marker positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than the limit of 10 million events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no POINT parameters, so it was read by its header alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no clock, so days count from its start and any 12 hours of wear will do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no column “side”, so left and right are unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no ground reaction forces, and no joint angles under a known name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no marker positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no row of numbers below its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a second set of angles, which was not read: %1. To read that one, choose it under “Names in the file” (--name).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no plain array of samples. Tables, records and other objects are not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no table of normal curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no table of reference values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds several sensors or trials (%1). “%2” was read; to read another, choose it (--part).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds the markers of %1 people. The one with marker number %2 is measured. If that is not the patient, choose the markers (--marker %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off after record %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off in line %1, which was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off in page %1. Its whole samples were kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off inside its last block, which was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of its %2 frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so the end of the recording may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so trials or reference events may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not in Unicode and seems not to be in a Western European alphabet, so its names may be garbled. Save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file labels this sensor “%1”. If it was worn there, do not use the results: the methods are not made for the wrist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file lists no events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names no markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names the patient and is not encrypted. Send it by a secure way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file reads as %1 samples at %2 Hz, lasting %3 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file seems to be cut off in line %1, which was left out. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was read with the answers given for an earlier one with the same columns: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file's header and its parameters disagree on %1. The header was followed wherever its value is possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file's times are UTC. Its days follow the time zone %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If that is wrong, state the unit (--units).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder for temporary files is full or cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame numbers rise in steps of %1, so the rows are taken to be at %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frames are not in order: %2 follows %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frames jump from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency below which 95 % of its power lies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grey band is the mean ± 1 SD of “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gyroscope has another rate than the accelerometer, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gyroscope has no unit, and its values are too large for deg/s, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gyroscope is missing from part of the recording, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header does not say inDegrees. By their size, the angles were taken as radians.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives the number of frames as %1, but the file has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives the number of markers as %1, but the file names %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is incomplete, and no data follow it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of this EDF file is damaged or cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of this GENEActiv file lacks its calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header promises %1 pages, but the file ends after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The intervals cover the variation between steps, and not the method's own error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The knee never bends by %1°, as it does in any healthy walk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lab's database is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lab's database. The default is the one last chosen in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The landing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least gap between the peaks around which the template's sections are cut. The paper's 40 % lets second peaks in; 70 % is ours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left heel's recording does not move like a foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the line that this acceleration draws. It grows with the time stood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loops a second that would cover the path at the mean distance from its centre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manifest lists no recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The marker's forward speed at the event. Ours was set against force plates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The markers, forces or footfalls were stored in a layout that this version does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean absolute error is %1 ms (%2 %) and the bias %3 ms. Steps compared: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean angle of a turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean number of heel strikes in a turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean number of its maxima in a pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean number of its minima in a pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean number of times that it crosses its mean in a pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of a day's bouts, averaged over the valid days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of the filtered vertical acceleration, gravity included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean percentage of a stride from this foot's heel strike to the other's toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean speed of the inverted pendulum, with no correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean step length of the inverted pendulum, with no correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time from a toe-off to the same foot's next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time from the start of the bow until upright.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time from this foot's heel strike to the other foot's toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time that a turn takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median of a day's bouts, averaged over the valid days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The methods agree exactly, so there is no interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The methods disagree so much more than the cases differ that this ICC is not defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model could not be fitted to these values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model fits every case exactly, which leaves no error to test against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of “%1” holds another patient's ID. Check that it is this patient's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new height has lifted the visit's signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The normal curves lack some of the score's nine angles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notes, date, settings or passes of “%1” differ in the file, and stay as they are here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of columns is %1 in the table, but %2 in its _channels.tsv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of stops that last longer than a step can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of times that gait froze.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of turns while walking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers in this row contradict each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The odd over the even among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The original recordings, exported reports and tables, and copies made by other programs have not been touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other foot's toe-off comes before this heel strike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The p of an ANOVA of sensor − reference (Sejdić 2016). People who walked under several conditions have a random intercept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The p of each term of a linear mixed model with a random intercept for each person (Sejdić 2016), and across conditions random terms for each person's conditions and systems. A small p for the interaction means that the systems disagree on the difference. The contrasts show it as each system finds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The p of the group, by each system alone (Godfrey 2015). The ANCOVA allows for height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packed data would expand past the limit of 32 GiB or of %1 times their size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packed file is damaged or cut off. What could be unpacked was read, but it may hold wrong values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper takes peaks of AP, which suit a sensor on the heel itself. The landing, our default, is found anywhere on the shoe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper takes the flattest AP. The steepest, our default, has half the error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper's fourth-order Butterworth filter. It is skipped where the sample rate is not above twice this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The passes have fewer than three footfalls on average. If the rows were sorted in a spreadsheet, export the test again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The passes overlap in time, so they are not on the sensor's clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient has been deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient now has more than one session of the recording “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient was written to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pendulum's speed times the correction factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pendulum's step length times the correction factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The person stands still for 30 s, looking ahead and not talking. Stay close enough to catch them. Record each condition by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression and the score.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plates' forces were smoothed, which makes their strikes early, so they do not replace the stored events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range is the lowest to the highest of a small group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range is the middle 95 % of the group's sessions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz was used, but the time column implies %2 Hz. If that is right, state it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has been erased from the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record is no longer in this database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording did not come from a C3D file, or that was too large to keep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording does not fit in this computer's memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has %1 gaps, %2 s in all, the first at %3 s. No step is counted in or across them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has a gap of %1 s at %2 s. No step is counted in or across it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has gaps, but this record does not give its time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has more than the limit of %1 million samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no samples in the walk from %1 s to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording holds no gravity, so which way is up was judged from the steps alone. Check the axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording holds several attempts. This is the one with the most steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is too large to store: its markers and forces take more than 1 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference does not give it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference has been removed from its session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference has no toe-offs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference's value is about zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report could not be printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report has been deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest of the circuit, which is left out (Godfrey 2015).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right heel's recording does not move like a foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ring and the change are against %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roles are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The root mean square of the filtered vertical acceleration, gravity included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The root mean square of the lower back's horizontal acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names both sides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names no event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows are from several sensors in turn, as column “%1” shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, so they were interpolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows have %1 cells but only %2 columns have a name, so commas seem to be both the separator and the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows seem to be from %1 sensors in turn: each is unlike the row above it, but like the one %1 rows up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same file is given for both heels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same in one direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate is too low for all 20 harmonics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples are %1 s apart, so this is not raw acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling rate (--rate) must be from %1 to %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor and both references, on the steps that all three have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor does not move at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor has no event where the reference was looking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor lay still here. Check that it was not worn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. Each part of the recording has its own axes. If the sensor stayed in place, state the axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. The stated axes were used throughout, so they are wrong for a part of the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor was turned by %1°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's estimate, scaled to the tape's distance if there is one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's events have no toe-offs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's signal suggests %1 m/s, far from the speed given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's value is far from this. Check the entry and the phases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor's value, where the tester's is the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session has been deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sex “%1” is not understood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the time on the move, from rising to sitting down, that is spent frozen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sides of some events (%1) follow OpenSim's habit of putting the right foot first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal does not repeat from stride to stride.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from it. If you can, export the raw acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is flat or missing during the strides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is unlike walking recorded at the lower back. The sensor may have been loose or worn elsewhere, so events and measures may be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signed reports that rest on it are erased as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sole's angle to the ground as the foot lands; toes up is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sole's steepest angle to the ground as the foot leaves it; toes down is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stand lasted under %1 s, which misses slow sway. Compare it only with stands as short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of stride time as a percentage of its mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the filtered vertical acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the time between a foot's toe-offs as a percentage of its mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps are taken from the loads under the feet. The file also has acceleration; to read that instead, choose its columns (--columns).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps are unclear in this signal. Check the events before you rely on the measures, and that the sensor sat firmly on the lower back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps cover about %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps' sides are not known, so the passes cannot be pooled by foot. Give the first foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps' sides are not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored markers, forces or footfalls are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stride time does not vary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The systems mostly disagree on left and right. Either one has its sides swapped, or a pass lies one step off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The t test compares exactly two groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table ends in the last row that a spreadsheet holds, so the rest of the recording may have been cut off. Open the original file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of 20 million cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no rows of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table's %1 columns have no names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester's own result. The sensor's is shown beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The three acceleration columns name different units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The three acceleration signals lack a common rate or their calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time %1 is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time columns give different rates. “%1” was used, which gives %2 Hz. If that is wrong, choose the columns (--columns).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time that the longest episode lasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The timed distance divided by the stopwatch's time, or else the speed of the steady steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The timed distance divided by the time that it took.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The timed speed times the step period of the autocorrelation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know the rate, state it (--rate).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times are too far apart to be seconds, so they are taken to be milliseconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times pass the limit of %1 days or of %2 gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times were read as seconds, but are too far apart for steps. If they are milliseconds, name the column time_ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The toe-off in this step belongs to the foot that is standing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The toe-off in this step comes earlier than usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The toe-off in this step comes later than usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The toe-offs of one or both feet were found with low confidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treadmill set the speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trunk rises as in steps of %1 m, which are too long for so slow a cadence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning at the far mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning, averaged over the turns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two are equal in every case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two are of different tests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two feet are hardly ever down together. Unless this is running, the switches are under the heels only and the toe-offs are wrong, or they read low when pressed and must be set to inverted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two heel files have no clock in common, so they are taken to start together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two lie %1 days apart, so the person may have changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two were done under different conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two were measured with different equipment, methods or settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is the same in every case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of 1 g (--scale) must be from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values are taken to be raw counts, %1 to 1 g.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values do not vary from case to case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values do not vary within either group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The visit has been signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The visit has changed meanwhile, so it was not signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The visit of %1 has changed, so its signature was lifted. The signed report is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The visit of that day is signed, so this trial is left out of its results until you count it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walking goes on well past the end of the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walks are from different days, so a change in the person passes for an effect of speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walkway export has no footfalls with a time of first contact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wear and the sampled walks of daily life have not been reviewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is larger than the limit for xlsx files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 128 MiB for xls files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 members.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip file is packed by an unusual method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip file is protected by a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their times may be in milliseconds, or on another clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no heel strikes to place it by. Give its offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no steps to measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no steps with a signal that moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no toe-offs between the heel strikes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are steps or other large movements. Check the span of quiet standing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few bouts of this length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few people in each group to tell people from groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few samples to find steps. Record at 50 a second or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a file of this name, and it is not a backup of this database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a file of this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a patient with the ID “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are numbered 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no earlier value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no later value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no method called “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no score. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no session %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no whole stride of a known foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one footswitch and it has no side, so its steps are really strides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one heel strike too many here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are envelopes of the voltage as recorded. Their height depends on the electrodes, so compare only their timing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is too high in slow walkers, and its intervals leave out the method's error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These backups and patient files still hold it:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These could not be read, and may still hold it:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These describe this walk only. Steady steps differ little, which keeps ICC and r low even when the errors are small.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These particulars differ in the file, and stay as they are here: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These particulars were empty here, and are taken from the file: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These stored reports hold some of the same data, and are erased as well:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These values are in doubt: see the warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These values give no result. Check: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These videos are outside the database. Purging does not erase them, so delete them yourself:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are &amp;different people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are the &amp;same person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ActiGraph file holds counts that only the maker's software can calibrate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ActiGraph file holds only summaries, not raw acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ActiGraph file is damaged or cut off before its first sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ActiLife file holds activity counts for each epoch, not acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Axivity file ends before its first block of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Delsys export has no acceleration columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This GENEActiv file holds summaries for each epoch, not raw acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This HDF5 file is damaged or cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This HDF5 file is packed by a method that needs a plug-in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This MAT file is big-endian, which gaitdesk does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This MetaMotion file is from another sensor than the accelerometer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Physics Toolbox file lacks an axis of acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Sensor Logger file is from another sensor than the accelerometer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Shimmer export has no calibrated acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Xsens export has no acceleration columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This binary file is in no format that gaitdesk reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not look like level walking, so it is left out of the measures. Check that it is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not look like the chosen test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file belongs to a database that is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file describes a BIDS recording, but holds no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds one exported patient, and is not a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This heel strike comes before the same foot's toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This heel strike comes early: its step is short and the next is long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This heel strike comes late: its step is long and the next is short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This heel strike has no side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This insole export does not show which columns are left and which are right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the recording itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF or a picture, not a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a database, not a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a spreadsheet saved as XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a synthetic demo recording, made by gaitdesk. It is not from a person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page or XML, not a recording. A download may have failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an HDF5 file, and the HDF5 library is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an Office document that gaitdesk cannot read. It may be damaged, have a password, or be no workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an archive inside another, or of a kind that gaitdesk does not unpack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an iPhone's recording, so the signs of its acceleration were reversed to keep left and right true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no video that gaitdesk can read, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a gaitdesk database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a gaitdesk patient file, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not the video that was attached as “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the left foot's mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the mean over uneven steps; distance over time is %1 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the mean percentage of the stride.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the right foot's mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the root of the mean of the left and the right variance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the size of the difference between the left and the right mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the size of the left-right difference in each pass, averaged over passes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the standard deviation, left and right together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is longer than the limit of 1 MiB, so the file is not a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like freezing. Check that it is, and where it starts and ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method's toe-offs are rough, and so are its stance, swing and support times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method's toe-offs are rough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model counts each person's own change between conditions as noise, so it is slow to find a disagreement. The ANOVA of the error is the sharper test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recording was hard to measure, so its values are uncertain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This result is on the better side of that cut-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This result is on the worse side of that cut-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rise or sitting down is faint. Check that it is one, and where it starts and ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has more cells (%1) than there are column names (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has no mean and no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has no possible per cent, mean and SD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be a recording of EMG alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be a summary of results from a walkway or another gait system. It has no time for each footfall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be the export of a motion-capture suit or a body model, with segments or joint angles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be the export of pressure insoles or a pressure mat, in a layout that gaitdesk does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step has more than one toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step has no toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step is as long as a stride: a heel strike seems to be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step takes %1 s, where this foot's steps around it take %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This test needs a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This text is in no format that gaitdesk reads, and holds no table with three columns of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This walk is unlike those that the estimate was trained on, so it may lie outside its interval. Time a known distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This walk stands for its part of the recording. Check that it is level walking, and that its steps were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was not measured in these steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those stops together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three different columns are needed, or four with the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three stages (Sejdić 2016)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time at rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time by stopwatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time for five rises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time for that distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the heel strike (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time frozen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time goes back by %1 s after sample %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time goes back from %1 s to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of a rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of each rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time stood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed Up and Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are in seconds. Shaded spans are left out of the measures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing bias, sensor − reference (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing spread, SD (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-off at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-off of unknown side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-off window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toe-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few cases: %1, where at least %2 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few cases: each group needs at least 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few events match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few people were measured more than once for a model with a random intercept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few steps: it needs at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces of it may remain in the file until gaitdesk can write the file anew. It will keep trying.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces: %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials from a model with other signs are left out of the curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>a part of a walk</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn and sit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two left heel strikes follow each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two passes lie on the same steps, so at least one is in the wrong place. A walkway that restarts its clock needs an offset for each pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two right heel strikes follow each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two strikes at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-minute walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfinished</source>
        <comment>kind of backup</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unless this is running, left and right may be swapped in the heel strikes, toe-offs or markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpack it and open the recording itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update gaitdesk on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit (95 % CI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upright lines mark toe-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a column name of summary.csv, such as speed_m_s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use another database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this computer's own database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual pace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V (m/s²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V (scaled)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as named in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as stated by the user.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V, ML, AP = %1, found from the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valleys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variability, all steps (Del Din)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variability, sides pooled (Godfrey)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk</source>
        <comment>a clinical test</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk to check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walking</source>
        <comment>time spent walking</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walking a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings withheld from this pseudonymised copy: %1. See the session itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wavelet (Del Din 2016)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wavelet width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wear, stairs and cycling were not looked for. Find the steps again to get them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a tenth of a day's bouts exceed, averaged over the valid days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the network sees heel strikes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the network sees toe-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the footswitches read low, not high, while the foot is down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a second task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down as often as possible in 30 s. A rise that is more than half done at the end counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down five times, as quickly as possible. Stop the watch when the seat is reached the fifth time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With fewer than ten people these figures are too unsure to adopt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the footwear or orthosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the walking aid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With walking aid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw the review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within each person the model fits exactly, which leaves no error to test against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within normal variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a gyroscope, turns are timed roughly and wide curves are often missed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worse than on %2: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write female, male or any.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write heel_strike or toe_off, or delete the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write left, right or unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You walk faster than on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You walk more slowly than on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You walked at about %1 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your speed differs from that on %1 by no more than it can from one day to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your walking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in on a walk, or double-click it, to see its events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a study of adults aged 18 to 85 (Bohannon 2015)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a study of older women (Goldberg 2012)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a study of people with parkinsonism (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a test-retest study of a body-worn sensor (PMC7506931, table 3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>age %1 and over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>age %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axes %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>belt</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by hand</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cameras</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>columns %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>confidence %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>estimated</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excellent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>feet</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>footswitches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>force plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk databases (*.gaitdb);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk patient files (*.gaitpatient);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gaitdesk's own detector; see its model card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>healthy older adults in Del Din 2016, table III</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>healthy older adults on a treadmill in Sejdić 2016, table III</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heel and toe markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heel sensors, amended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heel sensors, as published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>insole forces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log₁₀ of the fluctuation (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log₁₀ of the strides in a box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>makes step length and speed more exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>markers (Zeni)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>men</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moderate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n with height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>normal variation %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional; then used in place of height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repeated walks of 36 people, healthy or after stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t test, reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t test, sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the events stored in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the events stored in the file, completed from markers (events: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the plates' own times on clean contacts (events: %1), and elsewhere %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this method on healthy adults from Felius 2024 and Voisard 2023</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timed</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trained network for the lower back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>walkway</source>
        <comment>speed's origin</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>women</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|dAP/dt| (1/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× body weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not name one of the file's parts: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not vary within the groups, so its effect cannot be told from theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has been worked on in both labs. The events and the history stay as they are here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has only one level, so there is nothing to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is dated %2, which has not come yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is dated %2, which is not the day of this visit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is here already, but has been deleted or filed elsewhere. It stays so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is in more than one group, but the tests take groups to be different people. Use conditions for repeated walks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a role that a marker can have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not an event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is the same in every case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” names the person “%2”. Check that it is this patient's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” seems to be in this visit twice. Leave one out under Trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“Other” is the mean of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“gaitdesk --help” lists the commands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“gaitdesk db check” names the damage. Restore a backup, or purge the damaged sessions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>−1.96 SD</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TraceView</name>
    <message>
        <source>Traces and gait events</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrendsPage</name>
    <message>
        <source>At a standard speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over visits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Notes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For this session only. Height and leg length come from the visit unless they are given here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no clock, so this began as the date of its file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDocument</name>
    <message>
        <source>%1. Stored without a name: choose yours at the top right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring back the earlier corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detected again. Corrections kept: %1. Compare results only with sessions of the same method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding steps…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialHeader</name>
    <message>
        <source>&amp;Session details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose mar&amp;kers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter height…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File under a patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures with this version. That withdraws the review; the events stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Session details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings of the &amp;measures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap all sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reviewed by %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialMethodPanel</name>
    <message>
        <source>Finding steps…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialReferences</name>
    <message>
        <source>As detected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attaching the reference…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialsPage</name>
    <message>
        <source>Conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts in the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one or more trials and set their conditions. Those of like conditions are pooled. Double-click one to see its events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set this date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoMenu</name>
    <message>
        <source>&amp;Attach a video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Line up the video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove the video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach a video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play &amp;slowly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove “%1” from this trial? The file itself is not deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vi&amp;deo</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoPane</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursor at %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a heel strike in the video, and click the same one in the traces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %3 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not lined up yet, so the picture may show another moment than the cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slowly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video is no longer at %1, or has been changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video runs from %1 s to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::VisitBar</name>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body size…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift the signature…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visit %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>age %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no height</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::WelcomePage</name>
    <message>
        <source>An accelerometer, motion-capture or walkway file, or a folder of them.
Earlier sessions are in the list on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a recording here to begin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients and sessions are kept in %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gaitdesk::Workspace</name>
    <message>
        <source>Finding the phases…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift the signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace that with yours, or cancel to go on editing?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace with mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this while you were editing it. They stored:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The visit of %1 is signed. To change it, the signature must be lifted. The signed report is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for another program that is using the database…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
