<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="km" sourcelanguage="en">
  <context>
    <name>Openbell</name>
    <message>
      <source>Catching up with the venue</source>
      <extracomment>terminal/connection/base.py</extracomment>
      <translation>កំពុងទាញទិន្នន័យពីផ្សារ</translation>
    </message>
    <message>
      <source>Embedded venue</source>
      <extracomment>terminal/connection/embedded.py</extracomment>
      <translation>ផ្សារក្នុងកម្មវិធី</translation>
    </message>
    <message>
      <source>lesson</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>មេរៀន</translation>
    </message>
    <message>
      <source>class</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>ថ្នាក់</translation>
    </message>
    <message>
      <source>practice</source>
      <extracomment>terminal/connection/markets.py</extracomment>
      <translation>ហាត់</translation>
    </message>
    <message>
      <source>Replay · read-only</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>ចាក់ឡើងវិញ · មើលប៉ុណ្ណោះ</translation>
    </message>
    <message>
      <source>replay</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>ចាក់ឡើងវិញ</translation>
    </message>
    <message>
      <source>shared practice</source>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>ហាត់រួម</translation>
    </message>
    <message>
      <source>live</source>
      <comment>a real market</comment>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>ផ្សារពិត</translation>
    </message>
    <message>
      <source>Icebergs' hidden parts count too. On what can be seen:</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ផ្នែកលាក់នៃបញ្ជា Iceberg ក៏រាប់ដែរ។ តាមផ្នែកដែលមើលឃើញ៖</translation>
    </message>
    <message>
      <source>No bid reaches an offer, so nothing would trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>គ្មានថ្លៃទិញ ដល់ថ្លៃលក់ ដូច្នេះ គ្មានការជួញដូរ។</translation>
    </message>
    <message>
      <source>A halt kept these orders from the closing auction, so they met at the close.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ការផ្អាក បានរាំងបញ្ជាទាំងនេះ ពីការដេញថ្លៃបិទ ទើបវាផ្គូផ្គង នៅពេលបិទ។</translation>
    </message>
    <message>
      <source>Only market orders meet, so they trade at the last price, {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>មានតែបញ្ជាទីផ្សារជួបគ្នា ដូច្នេះ ជួញដូរតាមថ្លៃចុងក្រោយ {price}។</translation>
    </message>
    <message>
      <source>More can trade at {price} than at any other price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ថ្លៃ {price} ជួញដូរបានច្រើន ជាងថ្លៃផ្សេង{article}។</translation>
    </message>
    <message>
      <source>Step {count} picks the price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ជំហានទី {count} កំណត់ថ្លៃ{article}។</translation>
    </message>
    <message>
      <source>You have {orders} in it.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>អ្នកមាន {orders} ក្នុងនោះ។</translation>
    </message>
    <message>
      <source>{count:,} more order</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{count:,} បញ្ជាទៀត</translation>
    </message>
    <message>
      <source>{count:,} more orders</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{count:,} បញ្ជាទៀត</translation>
    </message>
    <message>
      <source>The price and volume would stay.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ថ្លៃ និងបរិមាណ នឹងនៅដដែល។</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade, still at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>នោះ {qty:,} នឹងជួញដូរ នៅថ្លៃ {price} ដដែល។</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>នោះ {qty:,} នឹងជួញដូរ នៅថ្លៃ {price}។</translation>
    </message>
    <message>
      <source>{order} did not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} មិនបានផ្គូផ្គង។</translation>
    </message>
    <message>
      <source>{order} would not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} នឹងមិនផ្គូផ្គង។</translation>
    </message>
    <message>
      <source>{order} filled in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} បានផ្គូផ្គងទាំងអស់។</translation>
    </message>
    <message>
      <source>{order} would fill in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} នឹងផ្គូផ្គងទាំងអស់។</translation>
    </message>
    <message>
      <source>{order} filled {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} បានផ្គូផ្គង {filled:,}។</translation>
    </message>
    <message>
      <source>{order} would fill {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} នឹងផ្គូផ្គង {filled:,}។</translation>
    </message>
    <message>
      <source>Your buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>បញ្ជាទិញរបស់អ្នក {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Your sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>បញ្ជាលក់របស់អ្នក {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>The ticket's buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ការទិញក្នុងប័ណ្ណបញ្ជា {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>The ticket's sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ការលក់ក្នុងប័ណ្ណបញ្ជា {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>market</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ទីផ្សារ</translation>
    </message>
    <message>
      <source>{lowest} to {highest}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{lowest} ដល់ {highest}</translation>
    </message>
    <message>
      <source>the last price, {last}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ថ្លៃចុងក្រោយ {last}</translation>
    </message>
    <message>
      <source>the {reference_name}, {ref}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{reference_name} {ref}</translation>
    </message>
    <message>
      <source>Most volume ({volume:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>បរិមាណច្រើនបំផុត ({volume:,})</translation>
    </message>
    <message>
      <source>Least left over ({surplus:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>សល់តិចបំផុត ({surplus:,})</translation>
    </message>
    <message>
      <source>Buyers are left over at each, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>សល់អ្នកទិញគ្រប់ថ្លៃ ទើបយកថ្លៃខ្ពស់បំផុត</translation>
    </message>
    <message>
      <source>Sellers are left over at each, so the lowest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>សល់អ្នកលក់គ្រប់ថ្លៃ ទើបយកថ្លៃទាបបំផុត</translation>
    </message>
    <message>
      <source>Every better-priced order must fill</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>បញ្ជាដែលមានថ្លៃល្អជាង ត្រូវផ្គូផ្គងទាំងអស់</translation>
    </message>
    <message>
      <source>Each side at the price itself must fill in part</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ភាគីនីមួយៗ នៅថ្លៃនោះ ត្រូវផ្គូផ្គងខ្លះ</translation>
    </message>
    <message>
      <source>The nearest to {anchor}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ជិតបំផុតនឹង {anchor}</translation>
    </message>
    <message>
      <source>There is no last price, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>គ្មានថ្លៃចុងក្រោយ ទើបយកថ្លៃខ្ពស់បំផុត</translation>
    </message>
    <message>
      <source>Like: {examples}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>ឧទាហរណ៍៖ {examples}</translation>
    </message>
    <message>
      <source>{verb} is not a command. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} មិនមែនជាពាក្យបញ្ជាទេ។ {hint}</translation>
    </message>
    <message>
      <source>{verb} is not a command or a symbol. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} មិនមែនជាពាក្យបញ្ជា ឬនិមិត្តសញ្ញាទេ។ {hint}</translation>
    </message>
    <message>
      <source>Give a price, or `market`: {example}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>សូមដាក់ថ្លៃ ឬ `market`៖ {example}</translation>
    </message>
    <message>
      <source>{word} clashes with an earlier word</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{word} ផ្ទុយនឹងពាក្យមុន</translation>
    </message>
    <message>
      <source>No open order matches.</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>គ្មានបញ្ជារង់ចាំ ដែលត្រូវគ្នា។</translation>
    </message>
    <message>
      <source>Orders accepted</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>បញ្ជាបានទទួល</translation>
    </message>
    <message>
      <source>Trades</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ការជួញដូរ</translation>
    </message>
    <message>
      <source>Volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>បរិមាណ</translation>
    </message>
    <message>
      <source>Auctions that traded</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ការដេញថ្លៃដែលបានផ្គូផ្គង</translation>
    </message>
    <message>
      <source>Halts</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ការផ្អាក</translation>
    </message>
    <message>
      <source>Circuit breakers tripped</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ចំនួនដងប៉ះរបាំងផ្អាក</translation>
    </message>
    <message>
      <source>Stopped by dynamic limits</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>បញ្ឈប់ដោយកម្រិតចល័ត</translation>
    </message>
    <message>
      <source>open</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ថ្លៃបើក</translation>
    </message>
    <message>
      <source>high</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ខ្ពស់</translation>
    </message>
    <message>
      <source>high</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ថ្លៃខ្ពស់</translation>
    </message>
    <message>
      <source>low</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ទាប</translation>
    </message>
    <message>
      <source>low</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ថ្លៃទាប</translation>
    </message>
    <message>
      <source>last</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ថ្លៃចុងក្រោយ</translation>
    </message>
    <message>
      <source>Refusals</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ការបដិសេធ</translation>
    </message>
    <message>
      <source>{symbol} volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>បរិមាណ {symbol}</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} above the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} ខ្ពស់ជាងថ្លៃទីផ្សារ {market} ចំនួន {gap:.1%}។</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} below the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} ទាបជាងថ្លៃទីផ្សារ {market} ចំនួន {gap:.1%}។</translation>
    </message>
    <message>
      <source>{qty:,} is {times:,.0f} times today's usual trade.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{qty:,} ស្មើ {times:,.0f} ដង នៃទំហំជួញដូរធម្មតា ថ្ងៃនេះ។</translation>
    </message>
    <message>
      <source>{weekday} {day:d} {month}</source>
      <comment>a date</comment>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{weekday} {day:d} {month}</translation>
    </message>
    <message>
      <source>{days:d} d {hours:d} h</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{days:d} ថ្ងៃ {hours:d} ម៉ោង</translation>
    </message>
    <message>
      <source>{text} is not a number, like {example:,}</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{text} មិនមែនជាលេខ ដូចជា {example:,} ទេ</translation>
    </message>
    <message>
      <source>{value} bp</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{value} bp</translation>
    </message>
    <message>
      <source>{done:d} of {tasks:d}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{done:d} ក្នុង {tasks:d}</translation>
    </message>
    <message>
      <source>Points</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ពិន្ទុ</translation>
    </message>
    <message>
      <source>Tasks</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>កិច្ចការ</translation>
    </message>
    <message>
      <source>Profit after fees</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ចំណេញក្រោយកម្រៃ</translation>
    </message>
    <message>
      <source>Against VWAP</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ធៀបនឹង VWAP</translation>
    </message>
    <message>
      <source>Against arrival</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ធៀបនឹងថ្លៃដំបូង</translation>
    </message>
    <message>
      <source>Mean inventory</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ស្តុកមធ្យម</translation>
    </message>
    <message>
      <source>Alerts</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ដាស់តឿន</translation>
    </message>
    <message>
      <source>The round is over</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ជុំនេះចប់ហើយ</translation>
    </message>
    <message>
      <source>Waiting to start</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>រង់ចាំចាប់ផ្ដើម</translation>
    </message>
    <message>
      <source>{left} left</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>នៅសល់ {left}</translation>
    </message>
    <message>
      <source>Paused, {left}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>បានផ្អាក {left}</translation>
    </message>
    <message>
      <source>Order {order_id} accepted: {order}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>បានទទួលបញ្ជា {order_id}៖ {order}។</translation>
    </message>
    <message>
      <source>Filled {qty:,} at {price}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>បានផ្គូផ្គង {qty:,} ថ្លៃ {price}។</translation>
    </message>
    <message>
      <source>Filled {qty:,} at an average of {value:,.3f}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>បានផ្គូផ្គង {qty:,} ថ្លៃមធ្យម {value:,.3f}។</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>គ្មាន</translation>
    </message>
    <message>
      <source>{symbol} bids: {bids}; asks: {asks}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} ដាក់ទិញ៖ {bids}; ដាក់លក់៖ {asks}</translation>
    </message>
    <message>
      <source>{status}, {filled:,} filled, {open:,} open</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{status}, ផ្គូផ្គង {filled:,}, នៅសល់ {open:,}</translation>
    </message>
    <message>
      <source>{symbol} has no all-or-none auction</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} គ្មានការដេញថ្លៃ AON ទេ</translation>
    </message>
    <message>
      <source>bid {bid}, offer {ask}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ថ្លៃទិញ {bid} ថ្លៃលក់ {ask}</translation>
    </message>
    <message>
      <source>All or none, to {lot}: {prices}; ends at the close on {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>AON ដើម្បី {lot}៖ {prices}; ចប់ពេលបិទផ្សារ ថ្ងៃ {ends}</translation>
    </message>
    <message>
      <source>This venue has no index</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ផ្សារនេះគ្មានសន្ទស្សន៍ទេ</translation>
    </message>
    <message>
      <source>{name}: {value}, from {previous}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{name}៖ {value} ពី {previous}</translation>
    </message>
    <message>
      <source>{account} holds {settled:,} {symbol}: {pending_buy:,} pending buy, {pending_sell:,} pending sell, {shadow:,} shadow, {available:,} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} មាន {settled:,} {symbol}៖ ទិញរង់ចាំទូទាត់ {pending_buy:,}, លក់រង់ចាំទូទាត់ {pending_sell:,}, កំពុងដាក់លក់ {shadow:,}, ប្រើបាន {available:,}</translation>
    </message>
    <message>
      <source>{account} has {settled} in cash: {receivable} receivable, {payable} payable, {fees_owed} in fees, {reserved} reserved, {available} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} មានសាច់ប្រាក់ {settled}៖ ត្រូវទទួល {receivable}, ត្រូវបង់ {payable}, កម្រៃជំពាក់ {fees_owed}, បម្រុងទុក {reserved}, ប្រើបាន {available}</translation>
    </message>
    <message>
      <source>reference</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ថ្លៃយោង</translation>
    </message>
    <message>
      <source>lower limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>កម្រិតក្រោម</translation>
    </message>
    <message>
      <source>upper limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>កម្រិតលើ</translation>
    </message>
    <message>
      <source>close</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ថ្លៃបិទ</translation>
    </message>
    <message>
      <source>turnover</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>តម្លៃជួញដូរ</translation>
    </message>
    <message>
      <source>volume {volume:,}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>បរិមាណ {volume:,}</translation>
    </message>
    <message>
      <source>indicative {indicative_qty:,} @ {indicative_price} at {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>រំពឹងទុក {indicative_qty:,} @ {indicative_price} ម៉ោង {ends}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} withdrawn: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>សកម្មភាពសាជីវកម្មរបស់ {symbol} ត្រូវបានដកវិញ៖ {action}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} announced: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>សកម្មភាពសាជីវកម្មរបស់ {symbol} ត្រូវបានប្រកាស៖ {action}</translation>
    </message>
    <message>
      <source>{kind} auction: {deal}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ការដេញថ្លៃ{kind}៖ {deal}</translation>
    </message>
    <message>
      <source>{symbol}: a trade at {price} would breach the {breaker} circuit breaker</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}៖ ការជួញដូរថ្លៃ {price} នឹងហួស របាំងផ្អាក{breaker}</translation>
    </message>
    <message>
      <source>{symbol} closes at {price} ({basis})</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} បិទនៅថ្លៃ {price} ({basis})</translation>
    </message>
    <message>
      <source>Market: {label}, to re-open at {time}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ទីផ្សារ៖ {label} នឹងបើកឡើងវិញនៅម៉ោង {time}</translation>
    </message>
    <message>
      <source>Market: {label}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ទីផ្សារ៖ {label}</translation>
    </message>
    <message>
      <source>{symbol} is {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}៖ {cause}</translation>
    </message>
    <message>
      <source>{symbol}, until {time}: {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ដល់ម៉ោង {time}៖ {cause}</translation>
    </message>
    <message>
      <source>{symbol} ex-date: {action}; the base price is {base}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ថ្ងៃផុតសិទ្ធិ {symbol}៖ {action}; ថ្លៃមូលដ្ឋាន {base}</translation>
    </message>
    <message>
      <source>{symbol}: holdings and unsettled trades are scaled, {after:,} for {before:,}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}៖ សមតុល្យ និងការជួញដូរមិនទាន់ទូទាត់ ត្រូវកែតម្រូវ ពី {before:,} ហ៊ុន ទៅ {after:,} ហ៊ុន</translation>
    </message>
    <message>
      <source>The index closes at {value}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>សន្ទស្សន៍បិទនៅ {value}</translation>
    </message>
    <message>
      <source>Listed {symbol} at {ref}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>បានចុះបញ្ជី {symbol} ថ្លៃ {ref}</translation>
    </message>
    <message>
      <source>Opened account {account}: {owner}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>បានបើកគណនី {account}៖ {owner}</translation>
    </message>
    <message>
      <source>Deposited {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>បានដាក់ {qty:,} {symbol} ចូល {account}</translation>
    </message>
    <message>
      <source>Withdrew {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>បានដក {qty:,} {symbol} ពី {account}</translation>
    </message>
    <message>
      <source>{firm} pays {rate} from now on</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} បង់ {rate} ចាប់ពីពេលនេះ</translation>
    </message>
    <message>
      <source>the usual fees</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>កម្រៃធម្មតា</translation>
    </message>
    <message>
      <source>{firm} pays fees of {amount}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} បង់កម្រៃ {amount}</translation>
    </message>
    <message>
      <source>order {order_id}</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>បញ្ជា {order_id}</translation>
    </message>
    <message>
      <source>order {order_id} ({client_id})</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>បញ្ជា {order_id} ({client_id})</translation>
    </message>
    <message>
      <source>For {firm} alone: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>សម្រាប់តែ {firm}៖ {text}</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>ដំណឹង៖ {text}</translation>
    </message>
    <message>
      <source>{firm}'s notice of an all-or-none auction of {symbol} has ended</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>ដំណឹងដេញថ្លៃ AON លើ {symbol} របស់ {firm} បានបញ្ចប់</translation>
    </message>
    <message>
      <source>{firm} may start an all-or-none auction to {side} {qty:,} {symbol}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} អាចចាប់ផ្ដើមការដេញថ្លៃ AON ដើម្បី{side} {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can send no orders until this is lifted</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>បិទបន្ទាន់៖ {party} {name} មិនអាចដាក់បញ្ជា រហូតដល់ដកវិញ</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can trade again</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>បិទបន្ទាន់៖ {party} {name} អាចជួញដូរវិញបាន</translation>
    </message>
    <message>
      <source>{day} is declared a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} ត្រូវបានប្រកាសជាថ្ងៃឈប់សម្រាក</translation>
    </message>
    <message>
      <source>{day} is no longer a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} លែងជាថ្ងៃឈប់សម្រាកទៀតហើយ</translation>
    </message>
    <message>
      <source>Phases on {day} start at {starts}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>វគ្គនានា ថ្ងៃ {day} ចាប់ផ្ដើមម៉ោង {starts}</translation>
    </message>
    <message>
      <source>The terms of {symbol} have changed; see its rules</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>លក្ខខណ្ឌ {symbol} បានប្ដូរ; សូមមើលវិធានរបស់វា</translation>
    </message>
    <message>
      <source>{firm} applies to take the {side} side of trade {number} into {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} ស្នើផ្ទេរភាគី{side} នៃការជួញដូរ {number} ចូល {account}</translation>
    </message>
    <message>
      <source>The application for trade {number} is declined</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>សំណើលើការជួញដូរ {number} ត្រូវបានបដិសេធ</translation>
    </message>
    <message>
      <source>The {side} side of trade {number} moves from {former} to {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>ភាគី{side} នៃការជួញដូរ {number} ផ្ទេរពី {former} ទៅ {account}</translation>
    </message>
    <message>
      <source>{moved}, with {compensation} in compensation</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{moved} ដោយមានសំណង {compensation}</translation>
    </message>
    <message>
      <source>Trade {number} is cancelled: {deal}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>បានបោះបង់ការជួញដូរ {number}៖ {deal}</translation>
    </message>
    <message>
      <source>{symbol} no longer has a last price</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} លែងមានថ្លៃចុងក្រោយទៀតហើយ</translation>
    </message>
    <message>
      <source>The last price of {symbol} is revised to {price}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>ថ្លៃចុងក្រោយរបស់ {symbol} ត្រូវកែទៅ {price}</translation>
    </message>
    <message>
      <source>by the trader</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ដោយអ្នកជួញដូរ</translation>
    </message>
    <message>
      <source>by market operations</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ដោយផ្នែកប្រតិបត្តិការ</translation>
    </message>
    <message>
      <source>as it could not be filled</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ព្រោះផ្គូផ្គងមិនបាន</translation>
    </message>
    <message>
      <source>as cash no longer covers it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ព្រោះសាច់ប្រាក់លែងគ្រប់</translation>
    </message>
    <message>
      <source>at the dynamic limit</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>នៅកម្រិតចល័ត</translation>
    </message>
    <message>
      <source>as the link was lost</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ព្រោះដាច់ការតភ្ជាប់</translation>
    </message>
    <message>
      <source>as a better order replaced it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ព្រោះមានបញ្ជាល្អជាងជំនួស</translation>
    </message>
    <message>
      <source>to prevent a self-trade</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ដើម្បីកុំឱ្យជួញដូរនឹងខ្លួនឯង</translation>
    </message>
    <message>
      <source>for a corporate action</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ដោយសារសកម្មភាពសាជីវកម្ម</translation>
    </message>
    <message>
      <source>Accepted {name} for {account}: {order}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានទទួល {name} សម្រាប់ {account}៖ {order}</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it keeps its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានកែ {name} ជា {order}; នៅរក្សាអាទិភាព</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it loses its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានកែ {name} ជា {order}; បាត់អាទិភាព</translation>
    </message>
    <message>
      <source>Cancelled {qty:,} {symbol} of {name} {how}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានបោះបង់ {qty:,} {symbol} នៃ {name} {how}</translation>
    </message>
    <message>
      <source>Expired {qty:,} {symbol} of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{qty:,} {symbol} នៃ {name} ផុតកំណត់</translation>
    </message>
    <message>
      <source>A trade at {price} set off the stop of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ការជួញដូរថ្លៃ {price} បានប៉ះថ្លៃបញ្ឈប់ នៃ {name}</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} waits for your side</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បញ្ជាដុំ {trade_id} របស់ {firm} ដើម្បី {deal} រង់ចាំភាគីអ្នក</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} no longer waits</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បញ្ជាដុំ {trade_id} របស់ {firm} ដើម្បី {deal} លែងរង់ចាំហើយ</translation>
    </message>
    <message>
      <source>Refused: {why}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បដិសេធ៖ {why}</translation>
    </message>
    <message>
      <source>buyer's fee {buy_fee}, seller's {sell_fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>កម្រៃអ្នកទិញ {buy_fee} អ្នកលក់ {sell_fee}</translation>
    </message>
    <message>
      <source>Trade {number}: {deal}; {buy} buys from {sell}; {fees}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ការជួញដូរ {number}៖ {deal}; {buy} ទិញពី {sell}; {fees}</translation>
    </message>
    <message>
      <source>Bought {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានទិញ {deal} តាមបញ្ជា {order_id} កម្រៃ {fee}</translation>
    </message>
    <message>
      <source>Sold {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>បានលក់ {deal} តាមបញ្ជា {order_id} កម្រៃ {fee}</translation>
    </message>
    <message>
      <source>As a {role} with no account, you can watch but not trade</source>
      <extracomment>terminal/presentation/preview.py</extracomment>
      <translation>ជា{role} ដែលគ្មានគណនី អ្នកអាចមើល តែមិនអាចជួញដូរ</translation>
    </message>
    <message>
      <source>The market</source>
      <extracomment>terminal/presentation/refusal_words.py</extracomment>
      <translation>ទីផ្សារ</translation>
    </message>
    <message>
      <source>Most volume, then least surplus, then pressure, then the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>បរិមាណច្រើនបំផុត រួចសល់តិចបំផុត រួចសម្ពាធទីផ្សារ រួចថ្លៃចុងក្រោយ</translation>
    </message>
    <message>
      <source>Most volume, filling all better orders, nearest the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>បរិមាណច្រើនបំផុត ផ្គូផ្គងគ្រប់បញ្ជាថ្លៃល្អជាង ជិតថ្លៃចុងក្រោយបំផុត</translation>
    </message>
    <message>
      <source>Tick</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ឯកតាថ្លៃ</translation>
    </message>
    <message>
      <source>Lot</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ឡូត៍</translation>
    </message>
    <message>
      <source>{count:,} unit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ឯកតា</translation>
    </message>
    <message>
      <source>{count:,} units</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ឯកតា</translation>
    </message>
    <message>
      <source>Limit: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កំណត់ថ្លៃ៖ {names}</translation>
    </message>
    <message>
      <source>market: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ទីផ្សារ៖ {names}</translation>
    </message>
    <message>
      <source>Orders</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>បញ្ជា</translation>
    </message>
    <message>
      <source>Shows more than {percent} of the order</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>បង្ហាញលើសពី {percent} នៃបញ្ជា</translation>
    </message>
    <message>
      <source>Iceberg</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Iceberg</translation>
    </message>
    <message>
      <source>Limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កម្រិតថ្លៃ</translation>
    </message>
    <message>
      <source>{bounds}, until the new issue's first trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds} រហូតដល់ការជួញដូរដំបូង នៃមូលបត្រថ្មី</translation>
    </message>
    <message>
      <source>{bounds}, around {ref}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds} ធៀបនឹង {ref}</translation>
    </message>
    <message>
      <source>Reached on {days} running, to {last_day}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>បានប៉ះ {days} ជាប់គ្នា គិតដល់ {last_day}</translation>
    </message>
    <message>
      <source>{count:,} day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ថ្ងៃ</translation>
    </message>
    <message>
      <source>{count:,} days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ថ្ងៃ</translation>
    </message>
    <message>
      <source>{reached}; frozen at {price} to {frozen_until}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{reached}; បង្កកនៅ {price} ដល់ {frozen_until}</translation>
    </message>
    <message>
      <source>{limit} limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កម្រិត{limit}</translation>
    </message>
    <message>
      <source>Lifted for today</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ដកចេញសម្រាប់ថ្ងៃនេះ</translation>
    </message>
    <message>
      <source>Dynamic limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កម្រិតចល័ត</translation>
    </message>
    <message>
      <source>Static breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>របាំងផ្អាកថេរ</translation>
    </message>
    <message>
      <source>Dynamic breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>របាំងផ្អាកចល័ត</translation>
    </message>
    <message>
      <source>no price yet</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>មិនទាន់មានថ្លៃ</translation>
    </message>
    <message>
      <source>Coming</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ខាងមុខ</translation>
    </message>
    <message>
      <source>Auction price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ថ្លៃដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Customers first, larger first, in rounds of {sizes}, a half, then the rest</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>អតិថិជនមុន បញ្ជាធំមុន ជាជុំៗ {sizes} រួចពាក់កណ្ដាល រួចចំណែកនៅសល់</translation>
    </message>
    <message>
      <source>At a limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>នៅកម្រិតថ្លៃ</translation>
    </message>
    <message>
      <source>VWAP of the last {vwap_minutes} minutes, else of the day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>VWAP នៃ {vwap_minutes} នាទីចុងក្រោយ បើគ្មាន យកពេញមួយថ្ងៃ</translation>
    </message>
    <message>
      <source>The last trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ការជួញដូរចុងក្រោយ</translation>
    </message>
    <message>
      <source>{basis}; with none, a special quotation</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{basis}; បើគ្មាន យកសម្រង់ថ្លៃពិសេស</translation>
    </message>
    <message>
      <source>Closing price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ថ្លៃបិទ</translation>
    </message>
    <message>
      <source>Due at {due:%H:%M} on the settlement day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ត្រូវបង់ម៉ោង {due:%H:%M} នៅថ្ងៃទូទាត់</translation>
    </message>
    <message>
      <source>Agreed fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កម្រៃព្រមព្រៀង</translation>
    </message>
    <message>
      <source>Fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>កម្រៃ</translation>
    </message>
    <message>
      <source>Settlement</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ការទូទាត់</translation>
    </message>
    <message>
      <source>{days} later</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{days} ក្រោយ</translation>
    </message>
    <message>
      <source>{count:,} trading day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ថ្ងៃជួញដូរ</translation>
    </message>
    <message>
      <source>{count:,} trading days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ថ្ងៃជួញដូរ</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>យ៉ាងតិច {min_qty:,} ថ្លៃ {prices}</translation>
    </message>
    <message>
      <source>freely</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>សេរី</translation>
    </message>
    <message>
      <source>{text}; keyed in by market operations</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; បញ្ចូលដោយ ផ្នែកប្រតិបត្តិការ</translation>
    </message>
    <message>
      <source>Blocks</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ជាដុំ</translation>
    </message>
    <message>
      <source>Any price; runs {days}; cannot be withdrawn</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ថ្លៃណាក៏បាន; រយៈពេល {days}; ដកវិញមិនបាន</translation>
    </message>
    <message>
      <source>{text}; needs the exchange's notice, and at least {min_qty:,}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; ត្រូវមានដំណឹងពីផ្សារ និងយ៉ាងតិច {min_qty:,}</translation>
    </message>
    <message>
      <source>All or none</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ទាំងអស់ឬគ្មាន</translation>
    </message>
    <message>
      <source>Below {lot:,}: limit orders, in continuous trading</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ក្រោម {lot:,}៖ បញ្ជាកំណត់ថ្លៃ ក្នុងវគ្គជួញដូរបន្ត</translation>
    </message>
    <message>
      <source>Odd lots</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ឡូត៍សេស</translation>
    </message>
    <message>
      <source>{buy} to buy, {sell} to sell</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ទិញ {buy} លក់ {sell}</translation>
    </message>
    <message>
      <source>{percent} a side</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{percent} ក្នុងមួយភាគី</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>គ្មាន</translation>
    </message>
    <message>
      <source>from {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ពី {lower}</translation>
    </message>
    <message>
      <source>above {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>លើស {lower}</translation>
    </message>
    <message>
      <source>up to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ដល់ {upper}</translation>
    </message>
    <message>
      <source>below {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ក្រោម {upper}</translation>
    </message>
    <message>
      <source>{lower} to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} ដល់ {upper}</translation>
    </message>
    <message>
      <source>from {lower} up</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ពី {lower} ឡើង</translation>
    </message>
    <message>
      <source>regular</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ធម្មតា</translation>
    </message>
    <message>
      <source>block</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ជាដុំ</translation>
    </message>
    <message>
      <source>all or none</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ទាំងអស់ឬគ្មាន</translation>
    </message>
    <message>
      <source>odd lot</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ឡូត៍សេស</translation>
    </message>
    <message>
      <source>firm {firm}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ក្រុមហ៊ុន {firm}</translation>
    </message>
    <message>
      <source>own account</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>គណនីផ្ទាល់</translation>
    </message>
    <message>
      <source>customer</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>អតិថិជន</translation>
    </message>
    <message>
      <source>investor {investor_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>វិនិយោគិន {investor_id}</translation>
    </message>
    <message>
      <source>foreign</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>បរទេស</translation>
    </message>
    <message>
      <source>stop at {stop}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ថ្លៃបញ្ឈប់ {stop}</translation>
    </message>
    <message>
      <source>post only</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>តែដាក់រង់ចាំ</translation>
    </message>
    <message>
      <source>at least {min_qty:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>យ៉ាងតិច {min_qty:,}</translation>
    </message>
    <message>
      <source>showing {display:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>បង្ហាញ {display:,}</translation>
    </message>
    <message>
      <source>with {contra} as {trade_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ជាមួយ {contra} លេខ {trade_id}</translation>
    </message>
    <message>
      <source>{tif} to {expiry}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{tif} ដល់ {expiry}</translation>
    </message>
    <message>
      <source>stock dividend</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ភាគលាភជាភាគហ៊ុន</translation>
    </message>
    <message>
      <source>rights issue</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ការបោះផ្សាយសិទ្ធិ</translation>
    </message>
    <message>
      <source>{name} at {price}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{name} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>1 share becomes {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>1 ហ៊ុន ក្លាយជា {after:,}</translation>
    </message>
    <message>
      <source>{before:,} shares become {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{before:,} ហ៊ុន ក្លាយជា {after:,}</translation>
    </message>
    <message>
      <source>ex-date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ថ្ងៃផុតសិទ្ធិ {day}</translation>
    </message>
    <message>
      <source>record date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ថ្ងៃកត់ត្រា {day}</translation>
    </message>
    <message>
      <source>An all-or-none auction to {side} {qty:,} {symbol} is announced, and has not started</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ការដេញថ្លៃ AON ដើម្បី{side} {qty:,} {symbol} បានប្រកាសហើយ តែមិនទាន់ចាប់ផ្ដើម</translation>
    </message>
    <message>
      <source>now 1 share, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ឥឡូវ 1 ហ៊ុន ក្រោយសកម្មភាពសាជីវកម្ម</translation>
    </message>
    <message>
      <source>now {qty:,} shares, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ឥឡូវ {qty:,} ហ៊ុន ក្រោយសកម្មភាពសាជីវកម្ម</translation>
    </message>
    <message>
      <source>Trade {number}, {when}: {deal} for {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ការជួញដូរ {number}, {when}៖ {deal} សម្រាប់ {account}</translation>
    </message>
    <message>
      <source>Claimed for {claimed_for}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ស្នើផ្ទេរទៅ {claimed_for}</translation>
    </message>
    <message>
      <source>Taken over by {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ទទួលយកដោយ {account}</translation>
    </message>
    <message>
      <source>Claim declined</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>សំណើត្រូវបដិសេធ</translation>
    </message>
    <message>
      <source>delisted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>បានលុបពីបញ្ជី</translation>
    </message>
    <message>
      <source>suspended</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>បានព្យួរ</translation>
    </message>
    <message>
      <source>halted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>បានផ្អាក</translation>
    </message>
    <message>
      <source>halted until {when}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ផ្អាកដល់ {when}</translation>
    </message>
    <message>
      <source>{kind} call, extension {extensions}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>វគ្គដេញថ្លៃ{kind} ពន្យារលើកទី {extensions}</translation>
    </message>
    <message>
      <source>{kind} call</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>វគ្គដេញថ្លៃ{kind}</translation>
    </message>
    <message>
      <source>below band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>ទាបជាងកម្រិត</translation>
    </message>
    <message>
      <source>above band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>ខ្ពស់ជាងកម្រិត</translation>
    </message>
    <message>
      <source>Connecting</source>
      <extracomment>terminal/state/terminal.py</extracomment>
      <translation>កំពុងភ្ជាប់</translation>
    </message>
    <message>
      <source>Making a practice market, with a few days of trading behind it…</source>
      <extracomment>ui/app.py</extracomment>
      <translation>កំពុងបង្កើតទីផ្សារហាត់ ដែលមានប្រវត្តិជួញដូរ ពីរបីថ្ងៃ…</translation>
    </message>
    <message>
      <source>Openbell cannot start</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Openbell មិនអាចចាប់ផ្ដើម</translation>
    </message>
    <message>
      <source>Something went wrong in the window; your orders are safe. See {log_file}</source>
      <extracomment>ui/app.py</extracomment>
      <translation>មានបញ្ហាក្នុងផ្ទាំងកម្មវិធី; បញ្ជារបស់អ្នក មិនប៉ះពាល់ទេ។ សូមមើល {log_file}</translation>
    </message>
    <message>
      <source>Auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Day</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ថ្ងៃ</translation>
    </message>
    <message>
      <source>View of the auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ទិដ្ឋភាពការដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Table</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>តារាង</translation>
    </message>
    <message>
      <source>Rounds</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ជុំ</translation>
    </message>
    <message>
      <source>Demand and supply</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>តម្រូវការ និងការផ្គត់ផ្គង់</translation>
    </message>
    <message>
      <source>Curves</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ខ្សែកោង</translation>
    </message>
    <message>
      <source>No auction to explain</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>គ្មានការដេញថ្លៃត្រូវពន្យល់</translation>
    </message>
    <message>
      <source>Each call appears here as it runs. Pick a day to see its past auctions.</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>វគ្គដេញថ្លៃនីមួយៗ បង្ហាញនៅទីនេះ ពេលដំណើរការ។ ជ្រើសថ្ងៃ ដើម្បីមើលវគ្គមុនៗ។</translation>
    </message>
    <message>
      <source>{qty:,} traded at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>បានជួញដូរ {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>{qty:,} would trade at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>នឹងជួញដូរ {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Nothing would trade yet</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>មិនទាន់អាចផ្គូផ្គង</translation>
    </message>
    <message>
      <source>The call now running</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>វគ្គកំពុងដំណើរការ</translation>
    </message>
    <message>
      <source>{time} · {qty:,} at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{time} · {qty:,} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Cumulative quantities</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>បរិមាណបូកបន្ត</translation>
    </message>
    <message>
      <source>No limit order waits.</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>គ្មានបញ្ជាកំណត់ថ្លៃ រង់ចាំទេ។</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ថ្លៃ</translation>
    </message>
    <message>
      <source>Demand</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>តម្រូវការ</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ផ្គត់ផ្គង់</translation>
    </message>
    <message>
      <source>Left over</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>នៅសល់</translation>
    </message>
    <message>
      <source>{qty:,} B</source>
      <comment>buyers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} ទិញ</translation>
    </message>
    <message>
      <source>{qty:,} S</source>
      <comment>sellers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} លក់</translation>
    </message>
    <message>
      <source>Allocation by rounds</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ការបែងចែកតាមជុំ</translation>
    </message>
    <message>
      <source>Half</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>កន្លះ</translation>
    </message>
    <message>
      <source>Rest</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>សល់</translation>
    </message>
    <message>
      <source>Order</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>បញ្ជា</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ទំហំ</translation>
    </message>
    <message>
      <source>Gets</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ទទួល</translation>
    </message>
    <message>
      <source>Yours</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>របស់អ្នក</translation>
    </message>
    <message>
      <source>Member</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>សមាជិក</translation>
    </message>
    <message>
      <source>Customer</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>អតិថិជន</translation>
    </message>
    <message>
      <source>Curve</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>ខ្សែកោង</translation>
    </message>
    <message>
      <source>Cumulative depth</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>ជម្រៅបូកបន្ត</translation>
    </message>
    <message>
      <source>Solid: all that is bid at a price or above. Dashed: all offered at it or below.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>ខ្សែជាប់៖ ការដាក់ទិញសរុប ពីថ្លៃនោះឡើង។ ខ្សែដាច់៖ ការដាក់លក់សរុប ពីថ្លៃនោះចុះ។</translation>
    </message>
    <message>
      <source>The book's cumulative depth will appear here.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>ជម្រៅបូកបន្ត នៃសៀវភៅបញ្ជា នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Heatmap</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>ផែនទីពណ៌</translation>
    </message>
    <message>
      <source>Stronger colour: more resting. ▲ bought, ▼ sold, ◆ auction.</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>ពណ៌កាន់តែដិត៖ បញ្ជារង់ចាំកាន់តែច្រើន។ ▲ ទិញ ▼ លក់ ◆ ដេញថ្លៃ។</translation>
    </message>
    <message>
      <source>1m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1ន</translation>
    </message>
    <message>
      <source>5m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>5ន</translation>
    </message>
    <message>
      <source>15m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>15ន</translation>
    </message>
    <message>
      <source>1h</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1ម៉</translation>
    </message>
    <message>
      <source>1d</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1ថ្ងៃ</translation>
    </message>
    <message>
      <source>Chart</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>ក្រាហ្វ</translation>
    </message>
    <message>
      <source>Candles and volume will appear with the first trade.</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>ក្រាហ្វទៀន និងបរិមាណ នឹងបង្ហាញ ពេលមានការជួញដូរដំបូង។</translation>
    </message>
    <message>
      <source>VWAP {vwap}</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>VWAP {vwap}</translation>
    </message>
    <message>
      <source>Admit students</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ទទួលសិស្ស</translation>
    </message>
    <message>
      <source>They choose Class &gt; Join a class, and type the address, the code and a name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>សិស្សជ្រើស ថ្នាក់ &gt; ចូលរួមថ្នាក់ រួចវាយអាសយដ្ឋាន កូដ និងឈ្មោះ។</translation>
    </message>
    <message>
      <source>Make a join code</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>បង្កើតកូដចូលរួម</translation>
    </message>
    <message>
      <source>Other computers on this network</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>កុំព្យូទ័រផ្សេងក្នុងបណ្ដាញនេះ</translation>
    </message>
    <message>
      <source>This computer only</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>តែកុំព្យូទ័រនេះ</translation>
    </message>
    <message>
      <source>Open to</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>បើកឱ្យ</translation>
    </message>
    <message>
      <source>Port</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ច្រក</translation>
    </message>
    <message>
      <source>10 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>10 នាទី</translation>
    </message>
    <message>
      <source>30 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>30 នាទី</translation>
    </message>
    <message>
      <source>2 hours</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>2 ម៉ោង</translation>
    </message>
    <message>
      <source>Admit nobody new</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ឈប់ទទួលអ្នកថ្មី</translation>
    </message>
    <message>
      <source>One name a line. Leave it empty to admit any name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>មួយបន្ទាត់ មួយឈ្មោះ។ ទុកទទេ ដើម្បីទទួលគ្រប់ឈ្មោះ។</translation>
    </message>
    <message>
      <source>The code lasts</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>សុពលភាពកូដ</translation>
    </message>
    <message>
      <source>Roster</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>បញ្ជីឈ្មោះ</translation>
    </message>
    <message>
      <source>Read a roster…</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>អានបញ្ជីឈ្មោះ…</translation>
    </message>
    <message>
      <source>Lists (*.csv *.xlsx *.txt)</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>បញ្ជី (*.csv *.xlsx *.txt)</translation>
    </message>
    <message>
      <source>Learn a lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>រៀនមេរៀន</translation>
    </message>
    <message>
      <source>You trade alone among simulated traders, at your own pace.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>អ្នកជួញដូរតែម្នាក់ឯង ជាមួយអ្នកជួញដូរនិម្មិត តាមល្បឿនរបស់អ្នក។</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>បើក</translation>
    </message>
    <message>
      <source>Teach a class</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>បង្រៀនថ្នាក់</translation>
    </message>
    <message>
      <source>The clock waits until you start it. Admit the students first.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>នាឡិការង់ចាំ ទាល់តែអ្នកចាប់ផ្ដើម។ សូមទទួលសិស្សជាមុន។</translation>
    </message>
    <message>
      <source>Another lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>មេរៀនផ្សេង</translation>
    </message>
    <message>
      <source>This round ends. The students come along to the new one.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ជុំនេះនឹងចប់។ សិស្សនឹងបន្ត ទៅជុំថ្មីជាមួយ។</translation>
    </message>
    <message>
      <source>Your own lesson file…</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ឯកសារមេរៀនផ្ទាល់ខ្លួន…</translation>
    </message>
    <message>
      <source>Lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>មេរៀន</translation>
    </message>
    <message>
      <source>Lessons (*.toml)</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>មេរៀន (*.toml)</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>{minutes} នាទី</translation>
    </message>
    <message>
      <source>as a supervisor</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ជាអ្នកត្រួតពិនិត្យ</translation>
    </message>
    <message>
      <source>Debrief: {title}</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>សរុបមេរៀន៖ {title}</translation>
    </message>
    <message>
      <source>Security</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>មូលបត្រ</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>បិទ</translation>
    </message>
    <message>
      <source>▲ you bought    ▼ you sold</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>▲ អ្នកបានទិញ    ▼ អ្នកបានលក់</translation>
    </message>
    <message>
      <source>Debrief</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>សរុបមេរៀន</translation>
    </message>
    <message>
      <source>Projector – Openbell</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ផ្ទាំងបញ្ចាំង – Openbell</translation>
    </message>
    <message>
      <source>Profit</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ចំណេញ</translation>
    </message>
    <message>
      <source>Full screen</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ពេញអេក្រង់</translation>
    </message>
    <message>
      <source>Close the projector</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>បិទផ្ទាំងបញ្ចាំង</translation>
    </message>
    <message>
      <source>Class &gt; Join a class: {address}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ថ្នាក់ &gt; ចូលរួមថ្នាក់៖ {address}</translation>
    </message>
    <message>
      <source>Fingerprint
{fingerprint}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ស្នាមសម្គាល់
{fingerprint}</translation>
    </message>
    <message>
      <source>Restart the round?</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ចាប់ផ្ដើមជុំឡើងវិញ?</translation>
    </message>
    <message>
      <source>Every account starts afresh. Export this round's marks first if you want them.</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>គ្រប់គណនី ចាប់ផ្ដើមសាជាថ្មី។ បើត្រូវការពិន្ទុជុំនេះ សូមនាំចេញជាមុន។</translation>
    </message>
    <message>
      <source>Restart</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ផ្ដើមឡើងវិញ</translation>
    </message>
    <message>
      <source>Round</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ជុំ</translation>
    </message>
    <message>
      <source>Admit students…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ទទួលសិស្ស…</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ចាប់ផ្ដើម</translation>
    </message>
    <message>
      <source>Restart the round…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ផ្ដើមជុំឡើងវិញ…</translation>
    </message>
    <message>
      <source>Another lesson…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>មេរៀនផ្សេង…</translation>
    </message>
    <message>
      <source>Projector</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ផ្ទាំងបញ្ចាំង</translation>
    </message>
    <message>
      <source>Pause</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ផ្អាក</translation>
    </message>
    <message>
      <source>Resume</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>បន្ត</translation>
    </message>
    <message>
      <source>at {directions} for {minutes:d} min more</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>នៅ {directions} រយៈពេល {minutes:d} នាទីទៀត</translation>
    </message>
    <message>
      <source>No join code is open</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>គ្មានកូដចូលរួមសកម្ម</translation>
    </message>
    <message>
      <source>{here} of {students} here</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>វត្តមាន {here} ក្នុង {students}</translation>
    </message>
    <message>
      <source>{count:,} student</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>សិស្ស {count:,} នាក់</translation>
    </message>
    <message>
      <source>{count:,} students</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>សិស្ស {count:,} នាក់</translation>
    </message>
    <message>
      <source>awaited: {names}</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>កំពុងរង់ចាំ៖ {names}</translation>
    </message>
    <message>
      <source>(not hosted)</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>(មិនបានបង្ហោះ)</translation>
    </message>
    <message>
      <source>Market makers</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>អ្នកបង្កើតទីផ្សារ</translation>
    </message>
    <message>
      <source>Noise</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ចៃដន្យ</translation>
    </message>
    <message>
      <source>Momentum</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>តាមនិន្នាការ</translation>
    </message>
    <message>
      <source>Informed</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ដឹងព័ត៌មាន</translation>
    </message>
    <message>
      <source>Volatility, %</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>បម្រែបម្រួល, %</translation>
    </message>
    <message>
      <source>News and simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ព័ត៌មាន និងអ្នកជួញដូរនិម្មិត</translation>
    </message>
    <message>
      <source>A headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ចំណងជើងព័ត៌មាន</translation>
    </message>
    <message>
      <source>Headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ចំណងជើង</translation>
    </message>
    <message>
      <source>To everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ទៅទាំងអស់គ្នា</translation>
    </message>
    <message>
      <source>To those selected</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ទៅអ្នកដែលបានជ្រើស</translation>
    </message>
    <message>
      <source>Who hears it</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>អ្នកទទួល</translation>
    </message>
    <message>
      <source>How far the value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>តម្លៃប្រែប្រួលប៉ុន្មាន</translation>
    </message>
    <message>
      <source>Send</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ផ្ញើ</translation>
    </message>
    <message>
      <source>Value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>តម្លៃប្រែប្រួល</translation>
    </message>
    <message>
      <source>This lesson has no simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>មេរៀននេះ គ្មានអ្នកជួញដូរនិម្មិត</translation>
    </message>
    <message>
      <source>Hidden value {value}</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>តម្លៃលាក់ {value}</translation>
    </message>
    <message>
      <source>Adjusted. The students are not told.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>បានកែ។ សិស្សមិនទទួលដំណឹងទេ។</translation>
    </message>
    <message>
      <source>Type a headline, or say how far the value moves.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>វាយចំណងជើង ឬបញ្ជាក់ថា តម្លៃប្រែប្រួលប៉ុន្មាន។</translation>
    </message>
    <message>
      <source>Select students in the table first.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>សូមជ្រើសសិស្ស ក្នុងតារាងជាមុន។</translation>
    </message>
    <message>
      <source>Sent to {students}.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>បានផ្ញើទៅ {students}។</translation>
    </message>
    <message>
      <source>everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ទាំងអស់គ្នា</translation>
    </message>
    <message>
      <source>Moved.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>បានប្ដូរតម្លៃ។</translation>
    </message>
    <message>
      <source>Answer</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ឆ្លើយ</translation>
    </message>
    <message>
      <source>Only your first answer counts</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>រាប់តែចម្លើយដំបូងប៉ុណ្ណោះ</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>រួចរាល់</translation>
    </message>
    <message>
      <source>Wrong</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ខុស</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ត្រូវធ្វើ</translation>
    </message>
    <message>
      <source>Start the lesson</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ចាប់ផ្ដើមមេរៀន</translation>
    </message>
    <message>
      <source>Start again</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ផ្ដើមម្ដងទៀត</translation>
    </message>
    <message>
      <source>Brief</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ការណែនាំ</translation>
    </message>
    <message>
      <source>{points} points</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>{points} ពិន្ទុ</translation>
    </message>
    <message>
      <source>Students</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>សិស្ស</translation>
    </message>
    <message>
      <source>Nobody has joined yet. Choose Admit students to get a join code.</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>មិនទាន់មានអ្នកចូលរួម។ ជ្រើស ទទួលសិស្ស ដើម្បីយកកូដចូលរួម។</translation>
    </message>
    <message>
      <source>Rank</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ចំណាត់ថ្នាក់</translation>
    </message>
    <message>
      <source>Student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>សិស្ស</translation>
    </message>
    <message>
      <source>Link</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>តំណ</translation>
    </message>
    <message>
      <source>here</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>វត្តមាន</translation>
    </message>
    <message>
      <source>away</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>អវត្តមាន</translation>
    </message>
    <message>
      <source>vs VWAP</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ធៀប VWAP</translation>
    </message>
    <message>
      <source>vs arrival</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ធៀបថ្លៃដំបូង</translation>
    </message>
    <message>
      <source>Inventory</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ស្តុក</translation>
    </message>
    <message>
      <source>Export marks…</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>នាំចេញពិន្ទុ…</translation>
    </message>
    <message>
      <source>Release the name</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ដោះឈ្មោះ</translation>
    </message>
    <message>
      <source>Let this student come back from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ឱ្យសិស្សនេះ ចូលវិញពីកុំព្យូទ័រផ្សេង</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>បានរក្សាទុក {name}</translation>
    </message>
    <message>
      <source>{student} may now join from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ឥឡូវ {student} អាចចូល ពីកុំព្យូទ័រផ្សេង</translation>
    </message>
    <message>
      <source>Select a student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ជ្រើសសិស្សម្នាក់</translation>
    </message>
    <message>
      <source>Student's orders</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>បញ្ជារបស់សិស្ស</translation>
    </message>
    <message>
      <source>Side</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ភាគី</translation>
    </message>
    <message>
      <source>Symbol</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>និមិត្តសញ្ញា</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>បរិមាណ</translation>
    </message>
    <message>
      <source>Filled</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ផ្គូផ្គង</translation>
    </message>
    <message>
      <source>Average</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>មធ្យម</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ស្ថានភាព</translation>
    </message>
    <message>
      <source>Attributes</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>លក្ខណៈ</translation>
    </message>
    <message>
      <source>Student's position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ជំហររបស់សិស្ស</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ជំហរ</translation>
    </message>
    <message>
      <source>Class</source>
      <extracomment>ui/classroom/workspace.py</extracomment>
      <translation>ថ្នាក់</translation>
    </message>
    <message>
      <source>Prices under both rulebooks</source>
      <extracomment>ui/compare/chart.py</extracomment>
      <translation>ថ្លៃក្រោមវិធានទាំងពីរ</translation>
    </message>
    <message>
      <source>A simulated day</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ថ្ងៃនិម្មិតមួយ</translation>
    </message>
    <message>
      <source>A scenario</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>សេណារីយ៉ូ</translation>
    </message>
    <message>
      <source>A LOBSTER file</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ឯកសារ LOBSTER</translation>
    </message>
    <message>
      <source>Order flows (*.scenario *.csv *.gz)</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>លំហូរបញ្ជា (*.scenario *.csv *.gz)</translation>
    </message>
    <message>
      <source>Choose a flow and two rulebooks. For a rulebook of your own, type its file's path.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ជ្រើសលំហូរមួយ និងវិធានពីរ។ សម្រាប់វិធានផ្ទាល់ខ្លួន សូមវាយទីតាំងឯកសារ។</translation>
    </message>
    <message>
      <source>Measure</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>រង្វាស់</translation>
    </message>
    <message>
      <source>First</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ទីមួយ</translation>
    </message>
    <message>
      <source>Second</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ទីពីរ</translation>
    </message>
    <message>
      <source>Compare two rulebooks</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ប្រៀបធៀបវិធានពីរ</translation>
    </message>
    <message>
      <source>The figures will appear here.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>តួលេខនឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>លទ្ធផល</translation>
    </message>
    <message>
      <source>Choose…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ជ្រើស…</translation>
    </message>
    <message>
      <source>Order flow</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>លំហូរបញ្ជា</translation>
    </message>
    <message>
      <source>Compare</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ប្រៀបធៀប</translation>
    </message>
    <message>
      <source>Seed</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>លេខចៃដន្យដើម</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ឯកសារ</translation>
    </message>
    <message>
      <source>Choose the file.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>សូមជ្រើសឯកសារ។</translation>
    </message>
    <message>
      <source>Running the flow under both rulebooks…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>កំពុងដំណើរការលំហូរ ក្រោមវិធានទាំងពីរ…</translation>
    </message>
    <message>
      <source>First, solid: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ទីមួយ ខ្សែជាប់៖ {name}</translation>
    </message>
    <message>
      <source>Second, dashed: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ទីពីរ ខ្សែដាច់៖ {name}</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font}, then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>គ្មានពុម្ពអក្សរ សម្រាប់អក្សរ {script} ទេ។ សូមដំឡើង {font} រួចបើក Openbell ម្ដងទៀត។</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font} (on Debian and Ubuntu, the package fonts-noto-core), then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>គ្មានពុម្ពអក្សរ សម្រាប់អក្សរ {script} ទេ។ សូមដំឡើង {font} (លើ Debian និង Ubuntu គឺកញ្ចប់ fonts-noto-core) រួចបើក Openbell ម្ដងទៀត។</translation>
    </message>
    <message>
      <source>Wash trades</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ការជួញដូរក្លែងក្លាយ</translation>
    </message>
    <message>
      <source>Spoofing or layering</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បញ្ជាបញ្ឆោត ឬត្រួតស្រទាប់</translation>
    </message>
    <message>
      <source>Marking the close</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ការរៀបចំថ្លៃបិទ</translation>
    </message>
    <message>
      <source>Abnormal price</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ថ្លៃខុសប្រក្រតី</translation>
    </message>
    <message>
      <source>Abnormal volume</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បរិមាណខុសប្រក្រតី</translation>
    </message>
    <message>
      <source>Order-to-trade ratio</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>អនុបាតបញ្ជាធៀបការជួញដូរ</translation>
    </message>
    <message>
      <source>Suspicious trading will appear here.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ការជួញដូរគួរឱ្យសង្ស័យ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Alert</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ដាស់តឿន</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ម៉ោង</translation>
    </message>
    <message>
      <source>Pattern</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>លំនាំ</translation>
    </message>
    <message>
      <source>Firm</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>គណនី</translation>
    </message>
    <message>
      <source>Hide closed</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>លាក់ដែលបានបិទ</translation>
    </message>
    <message>
      <source>Close the alert…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បិទការដាស់តឿន…</translation>
    </message>
    <message>
      <source>Escalate…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បញ្ជូនទៅថ្នាក់លើ…</translation>
    </message>
    <message>
      <source>Thresholds…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>កម្រិតកំណត់…</translation>
    </message>
    <message>
      <source>Select an alert to see its evidence.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ជ្រើសការដាស់តឿន ដើម្បីមើលភស្តុតាង។</translation>
    </message>
    <message>
      <source>{status} by {user}, {time}: {note}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{status} ដោយ {user}, {time}៖ {note}</translation>
    </message>
    <message>
      <source>Escalate</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បញ្ជូនទៅថ្នាក់លើ</translation>
    </message>
    <message>
      <source>Escalate alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បញ្ជូនការដាស់តឿន {number} ទៅថ្នាក់លើ?</translation>
    </message>
    <message>
      <source>Close alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បិទការដាស់តឿន {number}?</translation>
    </message>
    <message>
      <source>A usual order is the security's recent average. 100 basis points are 1%.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>បញ្ជាធម្មតា គឺមធ្យមភាគថ្មីៗ របស់មូលបត្រ។ 100 bp ស្មើ 1%។</translation>
    </message>
    <message>
      <source>Change the thresholds</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ប្ដូរកម្រិតកំណត់</translation>
    </message>
    <message>
      <source>Change</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ប្ដូរ</translation>
    </message>
    <message>
      <source>Alert {number}: {names} in {symbol}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ការដាស់តឿន {number}៖ {names} លើ {symbol}</translation>
    </message>
    <message>
      <source>Evidence</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>ភស្តុតាង</translation>
    </message>
    <message>
      <source>□ order   × cancel   ● trade   line: price   shaded: episode</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>□ បញ្ជា   × បោះបង់   ● ជួញដូរ   ខ្សែ៖ ថ្លៃ   ស្រមោល៖ ហេតុការណ៍</translation>
    </message>
    <message>
      <source>{time} {deed}: {side} {qty:,} at {price}, order {order_id}</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>{time} {deed}៖ {side} {qty:,} ថ្លៃ {price} បញ្ជា {order_id}</translation>
    </message>
    <message>
      <source>Audit</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>សវនកម្ម</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>ពី</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>ដល់</translation>
    </message>
    <message>
      <source>Search who, what, why or outcome…</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>ស្វែងរកអ្នកធ្វើ សកម្មភាព មូលហេតុ ឬលទ្ធផល…</translation>
    </message>
    <message>
      <source>to</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>ដល់</translation>
    </message>
    <message>
      <source>Today's block orders will appear here. A block trades once both sides are in.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>បញ្ជាដុំថ្ងៃនេះ នឹងបង្ហាញនៅទីនេះ។ វាផ្គូផ្គង ពេលមានភាគីទាំងពីរ។</translation>
    </message>
    <message>
      <source>Your id</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>លេខរបស់អ្នក</translation>
    </message>
    <message>
      <source>Key in a side…</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>បញ្ចូលភាគីមួយ…</translation>
    </message>
    <message>
      <source>A block needs a security and two accounts.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ការជួញដូរជាដុំ ត្រូវការមូលបត្រមួយ និងគណនីពីរ។</translation>
    </message>
    <message>
      <source>Key in one side of a block</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>បញ្ចូលភាគីមួយ នៃការជួញដូរជាដុំ</translation>
    </message>
    <message>
      <source>Enter</source>
      <comment>key in</comment>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>បញ្ចូល</translation>
    </message>
    <message>
      <source>{name} (firm {firm})</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{name} (ក្រុមហ៊ុន {firm})</translation>
    </message>
    <message>
      <source>Contra firm</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ក្រុមហ៊ុនដៃគូ</translation>
    </message>
    <message>
      <source>from {lower} to {upper}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ពី {lower} ដល់ {upper}</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices} ({article}).</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>យ៉ាងតិច {min_qty:,} ថ្លៃ {prices} ({article})។</translation>
    </message>
    <message>
      <source>Enter the {field}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>សូមបញ្ចូល {field}</translation>
    </message>
    <message>
      <source>Any age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>គ្រប់អាយុ</translation>
    </message>
    <message>
      <source>Before today</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>មុនថ្ងៃនេះ</translation>
    </message>
    <message>
      <source>3 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>3 ថ្ងៃឡើង</translation>
    </message>
    <message>
      <source>7 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>7 ថ្ងៃឡើង</translation>
    </message>
    <message>
      <source>14 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>14 ថ្ងៃឡើង</translation>
    </message>
    <message>
      <source>Carried orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>បញ្ជាឆ្លងថ្ងៃ</translation>
    </message>
    <message>
      <source>No open GTC or GTD order matches. They appear here from entry until they end.</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>គ្មានបញ្ជា GTC ឬ GTD រង់ចាំ ដែលត្រូវគ្នា។ វាបង្ហាញនៅទីនេះ តាំងពីដាក់ រហូតដល់ចប់។</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>quantity not yet filled</comment>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>នៅសល់</translation>
    </message>
    <message>
      <source>Today's band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>កម្រិតថ្ងៃនេះ</translation>
    </message>
    <message>
      <source>Flag</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>សម្គាល់</translation>
    </message>
    <message>
      <source>Age, days</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>អាយុ (ថ្ងៃ)</translation>
    </message>
    <message>
      <source>All firms</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>គ្រប់ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>All securities</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>គ្រប់មូលបត្រ</translation>
    </message>
    <message>
      <source>GTC and GTD</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>GTC និង GTD</translation>
    </message>
    <message>
      <source>Validity</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>សុពលភាព</translation>
    </message>
    <message>
      <source>Age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>អាយុ</translation>
    </message>
    <message>
      <source>Outside the band only</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>តែក្រៅកម្រិត</translation>
    </message>
    <message>
      <source>{orders}, {flagged:,} outside the band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{orders}, ក្រៅកម្រិត {flagged:,}</translation>
    </message>
    <message>
      <source>{count:,} order</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} បញ្ជា</translation>
    </message>
    <message>
      <source>{count:,} orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} បញ្ជា</translation>
    </message>
    <message>
      <source>Trading control</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>គ្រប់គ្រងជួញដូរ</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>មូលហេតុ</translation>
    </message>
    <message>
      <source>Halt…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្អាក…</translation>
    </message>
    <message>
      <source>Resume…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បន្ត…</translation>
    </message>
    <message>
      <source>Halt and close…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្អាក និងបិទ…</translation>
    </message>
    <message>
      <source>Extend or end a call…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ពន្យារ ឬបញ្ចប់វគ្គ…</translation>
    </message>
    <message>
      <source>Set the limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>កំណត់កម្រិតថ្លៃ…</translation>
    </message>
    <message>
      <source>Dynamic limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>កម្រិតចល័ត…</translation>
    </message>
    <message>
      <source>Freeze a limit…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បង្កកកម្រិត…</translation>
    </message>
    <message>
      <source>Corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>សកម្មភាពសាជីវកម្ម…</translation>
    </message>
    <message>
      <source>Withdraw a corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ដកសកម្មភាពសាជីវកម្ម…</translation>
    </message>
    <message>
      <source>All-or-none notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ដំណឹង AON…</translation>
    </message>
    <message>
      <source>Notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ដំណឹង…</translation>
    </message>
    <message>
      <source>Market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ទីផ្សារ</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ច្រើនទៀត</translation>
    </message>
    <message>
      <source>Its orders can then only be cancelled. With no end, the halt lasts across days.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បញ្ជារបស់វា អាចត្រឹមតែបោះបង់បាន។ បើគ្មានពេលបញ្ចប់ ការផ្អាកបន្តឆ្លងថ្ងៃ។</translation>
    </message>
    <message>
      <source>Halt {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្អាក {symbol}</translation>
    </message>
    <message>
      <source>Resume {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បន្ត {symbol}</translation>
    </message>
    <message>
      <source>In {everything}, orders can then only be cancelled, at most until the close.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ក្នុង {everything} បញ្ជាអាចត្រឹមតែបោះបង់បាន យូរបំផុត ដល់ពេលបិទផ្សារ។</translation>
    </message>
    <message>
      <source>Halt the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្អាកទីផ្សារ</translation>
    </message>
    <message>
      <source>if empty, members are told the reason</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បើទទេ សមាជិកនឹងឃើញមូលហេតុ</translation>
    </message>
    <message>
      <source>until it is lifted</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>រហូតដល់ដកវិញ</translation>
    </message>
    <message>
      <source>A timed halt lasts 1 to {max_halt_minutes:,} minutes.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ការផ្អាកមានកំណត់ មានរយៈពេលពី 1 ដល់ {max_halt_minutes:,} នាទី។</translation>
    </message>
    <message>
      <source>Announcement</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>សេចក្ដីប្រកាស</translation>
    </message>
    <message>
      <source>Minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>នាទី</translation>
    </message>
    <message>
      <source>Post a notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្សាយដំណឹង</translation>
    </message>
    <message>
      <source>Every member sees it at once.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>សមាជិកទាំងអស់ ឃើញភ្លាម។</translation>
    </message>
    <message>
      <source>Post</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្សាយ</translation>
    </message>
    <message>
      <source>Notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ដំណឹង</translation>
    </message>
    <message>
      <source>Resume the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>បន្តទីផ្សារ</translation>
    </message>
    <message>
      <source>The day ends now in {everything}: closing prices are set and day orders expire. This cannot be undone. Members are told the reason.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ថ្ងៃជួញដូរចប់ឥឡូវ ក្នុង {everything}៖ ថ្លៃបិទត្រូវកំណត់ ហើយបញ្ជាប្រចាំថ្ងៃ ផុតកំណត់។ មិនអាចត្រឡប់វិញទេ។ សមាជិកនឹងដឹងមូលហេតុ។</translation>
    </message>
    <message>
      <source>Halt and close the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ផ្អាក និងបិទទីផ្សារ</translation>
    </message>
    <message>
      <source>the one security</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>មូលបត្រតែមួយ</translation>
    </message>
    <message>
      <source>all {count:,} securities</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>មូលបត្រទាំង {count:,}</translation>
    </message>
    <message>
      <source>In continuous trading, a re-opening call of {minutes} comes first.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ក្នុងវគ្គជួញដូរបន្ត មានវគ្គដេញថ្លៃបើកវិញ {minutes} ជាមុន។</translation>
    </message>
    <message>
      <source>{count:,} minute</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} នាទី</translation>
    </message>
    <message>
      <source>{count:,} minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} នាទី</translation>
    </message>
    <message>
      <source>Overview</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ទិដ្ឋភាពរួម</translation>
    </message>
    <message>
      <source>{left} left, {qty:,} to trade · {cause}</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>នៅសល់ {left}, នឹងជួញដូរ {qty:,} · {cause}</translation>
    </message>
    <message>
      <source>To a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ដល់កម្រិត</translation>
    </message>
    <message>
      <source>To a breaker or dynamic limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ដល់របាំង ឬកម្រិតចល័ត</translation>
    </message>
    <message>
      <source>Turnover</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>តម្លៃជួញដូរ</translation>
    </message>
    <message>
      <source>Call or halt</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ដេញថ្លៃ ឬផ្អាក</translation>
    </message>
    <message>
      <source>In a call</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>កំពុងដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Halted</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>បានផ្អាក</translation>
    </message>
    <message>
      <source>Near a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ជិតកម្រិត</translation>
    </message>
    <message>
      <source>Open alerts</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ដាស់តឿនមិនទាន់បិទ</translation>
    </message>
    <message>
      <source>Error claims</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>សំណើកែកំហុស</translation>
    </message>
    <message>
      <source>Connected users</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>អ្នកប្រើកំពុងភ្ជាប់</translation>
    </message>
    <message>
      <source>None over the network</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>គ្មានតាមបណ្ដាញ</translation>
    </message>
    <message>
      <source>A customer's</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>របស់អតិថិជន</translation>
    </message>
    <message>
      <source>The firm's own</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>របស់ក្រុមហ៊ុនផ្ទាល់</translation>
    </message>
    <message>
      <source>none: no cash check</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>គ្មាន៖ មិនពិនិត្យសាច់ប្រាក់</translation>
    </message>
    <message>
      <source>Counts against foreign limits</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>រាប់ក្នុងកម្រិតបរទេស</translation>
    </message>
    <message>
      <source>optional</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>មិនចាំបាច់</translation>
    </message>
    <message>
      <source>Investor id</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>លេខវិនិយោគិន</translation>
    </message>
    <message>
      <source>Investor class</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ប្រភេទវិនិយោគិន</translation>
    </message>
    <message>
      <source>Nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>សញ្ជាតិ</translation>
    </message>
    <message>
      <source>Enter the firm and the account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>សូមបញ្ចូលក្រុមហ៊ុន និងគណនី។</translation>
    </message>
    <message>
      <source>Kind</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ប្រភេទ</translation>
    </message>
    <message>
      <source>Opening cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>សាច់ប្រាក់ដំបូង</translation>
    </message>
    <message>
      <source>Foreign</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>បរទេស</translation>
    </message>
    <message>
      <source>Open an account</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>បើកគណនី</translation>
    </message>
    <message>
      <source>A firm that does not exist yet starts with this account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ក្រុមហ៊ុនដែលមិនទាន់មាន នឹងបង្កើតជាមួយគណនីនេះ។</translation>
    </message>
    <message>
      <source>Accounts</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>គណនី</translation>
    </message>
    <message>
      <source>Accounts will appear here, with their cash.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>គណនី និងសាច់ប្រាក់ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Owner</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ម្ចាស់</translation>
    </message>
    <message>
      <source>Settled cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ប្រាក់ទូទាត់រួច</translation>
    </message>
    <message>
      <source>Receivable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ត្រូវទទួល</translation>
    </message>
    <message>
      <source>Payable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ត្រូវបង់</translation>
    </message>
    <message>
      <source>Fees owed</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>កម្រៃជំពាក់</translation>
    </message>
    <message>
      <source>Available</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ប្រើបាន</translation>
    </message>
    <message>
      <source>Open an account…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>បើកគណនី…</translation>
    </message>
    <message>
      <source>Holdings</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>សមតុល្យ</translation>
    </message>
    <message>
      <source>Move shares…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដាក់/ដកហ៊ុន…</translation>
    </message>
    <message>
      <source>Move cash…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដាក់/ដកប្រាក់…</translation>
    </message>
    <message>
      <source>no nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>គ្មានសញ្ជាតិ</translation>
    </message>
    <message>
      <source>Holdings of {name}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>សមតុល្យមូលបត្ររបស់ {name}</translation>
    </message>
    <message>
      <source>It holds nothing.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>គ្មានមូលបត្រទេ។</translation>
    </message>
    <message>
      <source>Only settled shares that no sale or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដកបានតែហ៊ុនទូទាត់រួច ដែលមិនជាប់ការលក់ ឬបញ្ជារង់ចាំ។</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ទិសដៅ</translation>
    </message>
    <message>
      <source>Move shares of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដាក់/ដកហ៊ុនរបស់ {account}</translation>
    </message>
    <message>
      <source>Move</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ផ្ទេរ</translation>
    </message>
    <message>
      <source>The amount must be above 0.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ចំនួនត្រូវធំជាង 0។</translation>
    </message>
    <message>
      <source>Only settled cash that no purchase, fee or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដកបានតែប្រាក់ទូទាត់រួច ដែលមិនជាប់ការទិញ កម្រៃ ឬបញ្ជារង់ចាំ។</translation>
    </message>
    <message>
      <source>Move cash of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដាក់/ដកប្រាក់របស់ {account}</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ទឹកប្រាក់</translation>
    </message>
    <message>
      <source>Deposit</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដាក់</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ដក</translation>
    </message>
    <message>
      <source>Holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ថ្ងៃឈប់សម្រាក</translation>
    </message>
    <message>
      <source>Calendar</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ប្រតិទិន</translation>
    </message>
    <message>
      <source>Holidays to come, and days with other hours, will appear here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ថ្ងៃឈប់សម្រាកខាងមុខ និងថ្ងៃមានម៉ោងពិសេស នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Date</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>កាលបរិច្ឆេទ</translation>
    </message>
    <message>
      <source>Detail</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>លម្អិត</translation>
    </message>
    <message>
      <source>Add a holiday…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>បន្ថែមថ្ងៃឈប់…</translation>
    </message>
    <message>
      <source>Remove it…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ដកចេញ…</translation>
    </message>
    <message>
      <source>Change the hours…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ប្ដូរម៉ោង…</translation>
    </message>
    <message>
      <source>In the rulebook</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>មានក្នុងវិធាន</translation>
    </message>
    <message>
      <source>Other hours</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ម៉ោងពិសេស</translation>
    </message>
    <message>
      <source>Add a holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>បន្ថែមថ្ងៃឈប់សម្រាក</translation>
    </message>
    <message>
      <source>Settlements and expiries move past it.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ការទូទាត់ និងការផុតកំណត់ នឹងលើកទៅក្រោយថ្ងៃនោះ។</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>បន្ថែម</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ឈ្មោះ</translation>
    </message>
    <message>
      <source>Trade on {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ជួញដូរនៅថ្ងៃ {day}?</translation>
    </message>
    <message>
      <source>{detail} is then no holiday here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{detail} នឹងលែងជាថ្ងៃឈប់សម្រាក នៅទីនេះ។</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ដកចេញ</translation>
    </message>
    <message>
      <source>Restore the usual hours of {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ស្ដារម៉ោងធម្មតា នៃថ្ងៃ {day}?</translation>
    </message>
    <message>
      <source>Restore</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ស្ដារ</translation>
    </message>
    <message>
      <source>Hours of {day}</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ម៉ោងនៃថ្ងៃ {day}</translation>
    </message>
    <message>
      <source>When each phase starts. Members are told.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ម៉ោងចាប់ផ្ដើមវគ្គនីមួយៗ។ សមាជិកនឹងទទួលដំណឹង។</translation>
    </message>
    <message>
      <source>Firms</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>Firms will appear here. A firm starts with its first account.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ក្រុមហ៊ុននឹងបង្ហាញនៅទីនេះ។ ក្រុមហ៊ុនកើតឡើង ជាមួយគណនីដំបូង។</translation>
    </message>
    <message>
      <source>Open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បញ្ជារង់ចាំ</translation>
    </message>
    <message>
      <source>Largest order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បញ្ជាអតិបរមា</translation>
    </message>
    <message>
      <source>Largest value</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>តម្លៃអតិបរមា</translation>
    </message>
    <message>
      <source>the rulebook's</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>តាមវិធាន</translation>
    </message>
    <message>
      <source>Kill switch</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បិទបន្ទាន់</translation>
    </message>
    <message>
      <source>⚠ engaged</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>⚠ កំពុងបិទ</translation>
    </message>
    <message>
      <source>New firm…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ក្រុមហ៊ុនថ្មី…</translation>
    </message>
    <message>
      <source>Order limits…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>កម្រិតបញ្ជា…</translation>
    </message>
    <message>
      <source>Agreed fee…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>កម្រៃព្រមព្រៀង…</translation>
    </message>
    <message>
      <source>Kill switch…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បិទបន្ទាន់…</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>គ្មានកម្រិត</translation>
    </message>
    <message>
      <source>Order limits of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>កម្រិតបញ្ជារបស់ {firm}</translation>
    </message>
    <message>
      <source>They bind new orders and amendments.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>អនុវត្តលើបញ្ជាថ្មី និងការកែបញ្ជា។</translation>
    </message>
    <message>
      <source>Set</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>កំណត់</translation>
    </message>
    <message>
      <source>Largest quantity</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បរិមាណអតិបរមា</translation>
    </message>
    <message>
      <source>the rulebook's; like 0.25%</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>តាមវិធាន; ឧ. 0.25%</translation>
    </message>
    <message>
      <source>Agreed fee of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>កម្រៃព្រមព្រៀងរបស់ {firm}</translation>
    </message>
    <message>
      <source>One rate on each side of every trade.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>អត្រាតែមួយ លើភាគីនីមួយៗ នៃគ្រប់ការជួញដូរ។</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>អត្រា</translation>
    </message>
    <message>
      <source>its {orders}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{orders} របស់ខ្លួន</translation>
    </message>
    <message>
      <source>{count:,} open order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} បញ្ជារង់ចាំ</translation>
    </message>
    <message>
      <source>{count:,} open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} បញ្ជារង់ចាំ</translation>
    </message>
    <message>
      <source>Lift the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ដកការបិទបន្ទាន់លើ {name}?</translation>
    </message>
    <message>
      <source>New orders are taken again.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ទទួលបញ្ជាថ្មីវិញ។</translation>
    </message>
    <message>
      <source>Lift</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ដកវិញ</translation>
    </message>
    <message>
      <source>This cancels {orders}, carried ones too, and refuses new ones until it is lifted.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>នឹងបោះបង់ {orders} រួមទាំងបញ្ជាឆ្លងថ្ងៃ ហើយបដិសេធបញ្ជាថ្មី រហូតដល់ដកវិញ។</translation>
    </message>
    <message>
      <source>Engage the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បិទបន្ទាន់ {name}?</translation>
    </message>
    <message>
      <source>Engage</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>បិទបន្ទាន់</translation>
    </message>
    <message>
      <source>unknown</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>មិនដឹង</translation>
    </message>
    <message>
      <source>the rulebook's; like 8%</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>តាមវិធាន; ឧ. 8%</translation>
    </message>
    <message>
      <source>None, as before a delisting</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>គ្មាន ដូចពេលមុនលុបពីបញ្ជី</translation>
    </message>
    <message>
      <source>Class</source>
      <comment>of security</comment>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ប្រភេទ</translation>
    </message>
    <message>
      <source>Shares issued</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ហ៊ុនបោះផ្សាយ</translation>
    </message>
    <message>
      <source>Foreign limit, in shares</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>កម្រិតបរទេស (ហ៊ុន)</translation>
    </message>
    <message>
      <source>Price limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>កម្រិតថ្លៃ</translation>
    </message>
    <message>
      <source>Securities</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>មូលបត្រ</translation>
    </message>
    <message>
      <source>Reference</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ថ្លៃយោង</translation>
    </message>
    <message>
      <source>Breakers</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>របាំងផ្អាក</translation>
    </message>
    <message>
      <source>Foreign limit</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>កម្រិតបរទេស</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចំណាំ</translation>
    </message>
    <message>
      <source>List a security…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចុះបញ្ជីមូលបត្រ…</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ប្ដូរ…</translation>
    </message>
    <message>
      <source>Suspend…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ព្យួរ…</translation>
    </message>
    <message>
      <source>Delist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>លុបពីបញ្ជី…</translation>
    </message>
    <message>
      <source>Relist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចុះបញ្ជីវិញ…</translation>
    </message>
    <message>
      <source>new issue</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>បោះផ្សាយថ្មី</translation>
    </message>
    <message>
      <source>no limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>គ្មានកម្រិត</translation>
    </message>
    <message>
      <source>A new issue, and this is its offer price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>មូលបត្រថ្មី ហើយនេះជាថ្លៃបោះផ្សាយ</translation>
    </message>
    <message>
      <source>A symbol is one word.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>និមិត្តសញ្ញា ត្រូវតែជាពាក្យតែមួយ។</translation>
    </message>
    <message>
      <source>Reference price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ថ្លៃយោង</translation>
    </message>
    <message>
      <source>First day</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ថ្ងៃដំបូង</translation>
    </message>
    <message>
      <source>List a security</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចុះបញ្ជីមូលបត្រ</translation>
    </message>
    <message>
      <source>It joins the present phase at once.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>វាចូលវគ្គបច្ចុប្បន្នភ្លាម។</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចុះបញ្ជី</translation>
    </message>
    <message>
      <source>It applies at once. Open orders that a new tick or lot does not fit are cancelled.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>អនុវត្តភ្លាម។ បញ្ជារង់ចាំ ដែលមិនត្រូវនឹងឯកតាថ្លៃ ឬឡូត៍ថ្មី នឹងត្រូវបោះបង់។</translation>
    </message>
    <message>
      <source>Change {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ប្ដូរ {symbol}</translation>
    </message>
    <message>
      <source>Its orders stay, and can be cancelled. Members are told the reason. Resume, under Trading control, ends it.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>បញ្ជានៅដដែល ហើយអាចបោះបង់បាន។ សមាជិកនឹងដឹងមូលហេតុ។ ដើម្បីបញ្ចប់ ចុច បន្ត ក្នុង គ្រប់គ្រងជួញដូរ។</translation>
    </message>
    <message>
      <source>Suspend {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ព្យួរ {symbol}?</translation>
    </message>
    <message>
      <source>Suspend</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ព្យួរ</translation>
    </message>
    <message>
      <source>Every open order in it is cancelled, and it cannot trade unless it is relisted. Trades still settle. Members are told the reason.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>គ្រប់បញ្ជារង់ចាំ ត្រូវបោះបង់ ហើយវាមិនអាចជួញដូរបានទេ លុះត្រាតែចុះបញ្ជីឡើងវិញ។ ការជួញដូរកន្លងមក នៅតែទូទាត់។ សមាជិកនឹងដឹងមូលហេតុ។</translation>
    </message>
    <message>
      <source>Delist {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>លុប {symbol} ពីបញ្ជី?</translation>
    </message>
    <message>
      <source>Delist</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>លុបពីបញ្ជី</translation>
    </message>
    <message>
      <source>{symbol} is not delisted.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} មិនត្រូវបានលុបពីបញ្ជីទេ។</translation>
    </message>
    <message>
      <source>It joins the present phase at once. Accounts keep the shares that they hold.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>វាចូលវគ្គបច្ចុប្បន្នភ្លាម។ គណនីនៅរក្សាភាគហ៊ុនដែលខ្លួនមាន។</translation>
    </message>
    <message>
      <source>Relist {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ចុះបញ្ជី {symbol} ឡើងវិញ</translation>
    </message>
    <message>
      <source>Users</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>អ្នកប្រើ</translation>
    </message>
    <message>
      <source>Users who can log in over the network will appear here.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>អ្នកប្រើ ដែលអាចចូលតាមបណ្ដាញ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>User</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>អ្នកប្រើ</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>តួនាទី</translation>
    </message>
    <message>
      <source>Connections</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ការតភ្ជាប់</translation>
    </message>
    <message>
      <source>Login</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ការចូល</translation>
    </message>
    <message>
      <source>⚠ disabled</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>⚠ បានបិទ</translation>
    </message>
    <message>
      <source>Add a user…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បន្ថែមអ្នកប្រើ…</translation>
    </message>
    <message>
      <source>New password…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ពាក្យសម្ងាត់ថ្មី…</translation>
    </message>
    <message>
      <source>Disable or enable…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បិទ ឬបើក…</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ពាក្យសម្ងាត់</translation>
    </message>
    <message>
      <source>Add a user</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បន្ថែមអ្នកប្រើ</translation>
    </message>
    <message>
      <source>A trader uses all of one firm's accounts.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>អ្នកជួញដូរ ប្រើគ្រប់គណនី របស់ក្រុមហ៊ុនមួយ។</translation>
    </message>
    <message>
      <source>New password for {user}</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ពាក្យសម្ងាត់ថ្មីសម្រាប់ {user}</translation>
    </message>
    <message>
      <source>Their sessions end at once.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ការតភ្ជាប់របស់គាត់ នឹងដាច់ភ្លាម។</translation>
    </message>
    <message>
      <source>Enable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បើកឱ្យប្រើ</translation>
    </message>
    <message>
      <source>Disable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បិទការប្រើ</translation>
    </message>
    <message>
      <source>They can log in again.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>គាត់អាចចូលវិញបាន។</translation>
    </message>
    <message>
      <source>They are cut off at once. Their orders stay.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>គាត់នឹងត្រូវផ្ដាច់ភ្លាម។ បញ្ជានៅដដែល។</translation>
    </message>
    <message>
      <source>Enable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បើកឱ្យ {user} ប្រើ?</translation>
    </message>
    <message>
      <source>Disable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>បិទមិនឱ្យ {user} ប្រើ?</translation>
    </message>
    <message>
      <source>every open order that they entered</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>គ្រប់បញ្ជារង់ចាំ ដែលគាត់បានដាក់</translation>
    </message>
    <message>
      <source>at least 8 characters</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>យ៉ាងតិច 8 តួ</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>លទ្ធផល</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>the day's first price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ថ្លៃបើក</translation>
    </message>
    <message>
      <source>Close</source>
      <comment>the closing price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ថ្លៃបិទ</translation>
    </message>
    <message>
      <source>Search…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ស្វែងរក…</translation>
    </message>
    <message>
      <source>Search {title}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ស្វែងរក {title}</translation>
    </message>
    <message>
      <source>Refresh</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ផ្ទុកថ្មី</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>នាំចេញ…</translation>
    </message>
    <message>
      <source>Previous</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>មុន</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>បន្ទាប់</translation>
    </message>
    <message>
      <source>Saved {rows} to {path}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>បានរក្សាទុក {rows} ក្នុង {path}</translation>
    </message>
    <message>
      <source>{count:,} row</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} ជួរ</translation>
    </message>
    <message>
      <source>{count:,} rows</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} ជួរ</translation>
    </message>
    <message>
      <source>Saving {name}…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>កំពុងរក្សាទុក {name}…</translation>
    </message>
    <message>
      <source>Not saved: {cause}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>មិនបានរក្សាទុក៖ {cause}</translation>
    </message>
    <message>
      <source>the venue did not answer</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ផ្សារមិនឆ្លើយតប</translation>
    </message>
    <message>
      <source>Not saved: {text}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>មិនបានរក្សាទុក៖ {text}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>កំពុងអាន…</translation>
    </message>
    <message>
      <source>{first:,}–{last:,} of {rows}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{first:,}–{last:,} ក្នុង {rows}</translation>
    </message>
    <message>
      <source>{rows} so far</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>បាន {rows} ហើយ</translation>
    </message>
    <message>
      <source>No rows.</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>គ្មានជួរទេ។</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>នាំចេញ</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>របាយការណ៍</translation>
    </message>
    <message>
      <source>Report</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>របាយការណ៍</translation>
    </message>
    <message>
      <source>Latest day</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>ថ្ងៃចុងក្រោយ</translation>
    </message>
    <message>
      <source>Any firm</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>គ្រប់ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>Client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>លេខយោង</translation>
    </message>
    <message>
      <source>No order matches. Earlier days' orders are in the reports.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្មានបញ្ជាត្រូវគ្នា។ បញ្ជាថ្ងៃមុនៗ មានក្នុងរបាយការណ៍។</translation>
    </message>
    <message>
      <source>Any security</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្រប់មូលបត្រ</translation>
    </message>
    <message>
      <source>Any side</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្រប់ភាគី</translation>
    </message>
    <message>
      <source>Book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>សៀវភៅ</translation>
    </message>
    <message>
      <source>Any book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្រប់សៀវភៅ</translation>
    </message>
    <message>
      <source>Any validity</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្រប់សុពលភាព</translation>
    </message>
    <message>
      <source>Any status</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>គ្រប់ស្ថានភាព</translation>
    </message>
    <message>
      <source>Order or client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>លេខបញ្ជា ឬលេខយោង</translation>
    </message>
    <message>
      <source>Mass cancel…</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>បោះបង់ច្រើន…</translation>
    </message>
    <message>
      <source>{orders}, {still_open:,} open</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{orders}, រង់ចាំ {still_open:,}</translation>
    </message>
    <message>
      <source>{found}; listing the first {count:,}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{found}; បង្ហាញ {count:,} ដំបូង</translation>
    </message>
    <message>
      <source>and {firms}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>និង {firms}</translation>
    </message>
    <message>
      <source>{count:,} more firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} ក្រុមហ៊ុនទៀត</translation>
    </message>
    <message>
      <source>{count:,} more firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} ក្រុមហ៊ុនទៀត</translation>
    </message>
    <message>
      <source>
Orders that arrive after this preview are spared.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>
បញ្ជាដែលមកដល់ ក្រោយការមើលជាមុននេះ មិនត្រូវបោះបង់ទេ។</translation>
    </message>
    <message>
      <source>Cancel {what} of {firms}?</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>បោះបង់ {what} របស់ {firms}?</translation>
    </message>
    <message>
      <source>{count:,} firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>{count:,} firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>Cancel {what}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>បោះបង់ {what}</translation>
    </message>
    <message>
      <source>For today. A buy above the new limits, or a sell below them, expires at once.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>សម្រាប់ថ្ងៃនេះ។ បញ្ជាទិញ ខ្ពស់ជាងកម្រិតថ្មី ឬបញ្ជាលក់ ទាបជាងកម្រិតថ្មី ផុតកំណត់ភ្លាម។</translation>
    </message>
    <message>
      <source>Set the limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កំណត់កម្រិតថ្លៃ {symbol}</translation>
    </message>
    <message>
      <source>Set the limits</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កំណត់កម្រិតថ្លៃ</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កម្រិតក្រោម</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កម្រិតលើ</translation>
    </message>
    <message>
      <source>Change their width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ប្ដូរចន្លោះ</translation>
    </message>
    <message>
      <source>Lift them</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ដកចេញ</translation>
    </message>
    <message>
      <source>Restore the usual</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ស្ដារជាធម្មតា</translation>
    </message>
    <message>
      <source>For today. A width is a percentage like 12%, or an amount like 0.15.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>សម្រាប់ថ្ងៃនេះ។ ចន្លោះ គឺជាភាគរយ ដូចជា 12% ឬចំនួន ដូចជា 0.15។</translation>
    </message>
    <message>
      <source>Dynamic limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កម្រិតចល័តរបស់ {symbol}</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>អនុវត្ត</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>សកម្មភាព</translation>
    </message>
    <message>
      <source>Width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ចន្លោះ</translation>
    </message>
    <message>
      <source>Holds a limit at its price, once trades have reached it on {needed} trading days running.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>រក្សាកម្រិត នៅថ្លៃដដែល ពេលការជួញដូរ ប៉ះវា {needed} ថ្ងៃជួញដូរជាប់គ្នា។</translation>
    </message>
    <message>
      <source>Freeze a limit of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>បង្កកកម្រិតរបស់ {symbol}</translation>
    </message>
    <message>
      <source>Freeze</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>បង្កក</translation>
    </message>
    <message>
      <source>Limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>កម្រិត</translation>
    </message>
    <message>
      <source>Trading days</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ថ្ងៃជួញដូរ</translation>
    </message>
    <message>
      <source>Split or merger</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>បំបែក ឬបញ្ចូលហ៊ុន</translation>
    </message>
    <message>
      <source>Stock dividend</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ភាគលាភជាភាគហ៊ុន</translation>
    </message>
    <message>
      <source>Rights issue</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ការបោះផ្សាយសិទ្ធិ</translation>
    </message>
    <message>
      <source>On the ex-date the base price changes. A split or a dividend also scales holdings and cancels open orders, including a running all-or-none auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>នៅថ្ងៃផុតសិទ្ធិ ថ្លៃមូលដ្ឋានប្រែប្រួល។ ការបំបែកហ៊ុន ឬភាគលាភ ក៏កែសមតុល្យ និងបោះបង់បញ្ជាដែលនៅបើក រួមទាំងការដេញថ្លៃ AON ដែលកំពុងដំណើរការដែរ។</translation>
    </message>
    <message>
      <source>These are already announced, and a new one applies on top of them. To correct one, withdraw it first.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ទាំងនេះបានប្រកាសរួចហើយ ហើយសកម្មភាពថ្មីនឹងអនុវត្តបន្ថែមពីលើ។ ដើម្បីកែ សូមដកវាវិញជាមុន។</translation>
    </message>
    <message>
      <source>Corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>សកម្មភាពសាជីវកម្មរបស់ {symbol}</translation>
    </message>
    <message>
      <source>Announce</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ប្រកាស</translation>
    </message>
    <message>
      <source>Shares before</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ហ៊ុនមុន</translation>
    </message>
    <message>
      <source>Shares after</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ហ៊ុនក្រោយ</translation>
    </message>
    <message>
      <source>Issue price</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ថ្លៃបោះផ្សាយ</translation>
    </message>
    <message>
      <source>Record date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ថ្ងៃកត់ត្រា</translation>
    </message>
    <message>
      <source>Ex-date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ថ្ងៃផុតសិទ្ធិ</translation>
    </message>
    <message>
      <source>{symbol} has no corporate action to withdraw.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} គ្មានសកម្មភាពសាជីវកម្មដែលត្រូវដកទេ។</translation>
    </message>
    <message>
      <source>Withdraw a corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ដកសកម្មភាពសាជីវកម្មរបស់ {symbol}</translation>
    </message>
    <message>
      <source>It will not take effect. Members are told that it is withdrawn.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>វានឹងមិនចូលជាធរមានទេ។ សមាជិកនឹងដឹងថាវាត្រូវបានដកវិញ។</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ដកវិញ</translation>
    </message>
    <message>
      <source>Give the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ចេញដំណឹង</translation>
    </message>
    <message>
      <source>Withdraw the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ដកដំណឹងវិញ</translation>
    </message>
    <message>
      <source>The firm can then start one auction, for exactly this quantity. Members are told the side and the quantity, but not the firm.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>បន្ទាប់មក ក្រុមហ៊ុនអាចចាប់ផ្ដើមការដេញថ្លៃមួយ ក្នុងបរិមាណនេះគត់។ សមាជិកនឹងដឹងថាទិញឬលក់ និងបរិមាណ តែមិនដឹងក្រុមហ៊ុនទេ។</translation>
    </message>
    <message>
      <source>All-or-none notice for {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ដំណឹង AON សម្រាប់ {symbol}</translation>
    </message>
    <message>
      <source>The whole market's call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>វគ្គដេញថ្លៃនៃទីផ្សារទាំងមូល</translation>
    </message>
    <message>
      <source>{symbol}'s own call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>វគ្គដេញថ្លៃរបស់ {symbol}</translation>
    </message>
    <message>
      <source>Extend it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ពន្យារ</translation>
    </message>
    <message>
      <source>End it now</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>បញ្ចប់ឥឡូវ</translation>
    </message>
    <message>
      <source>Extend it by at least a minute.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ត្រូវពន្យារ យ៉ាងតិចមួយនាទី។</translation>
    </message>
    <message>
      <source>Extend or end a call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ពន្យារ ឬបញ្ចប់វគ្គដេញថ្លៃ</translation>
    </message>
    <message>
      <source>A call that ends holds its auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ពេលវគ្គចប់ ការដេញថ្លៃនឹងផ្គូផ្គង។</translation>
    </message>
    <message>
      <source>Call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>វគ្គដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Each side of today's and unsettled trades will appear here.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ភាគីនីមួយៗ នៃការជួញដូរថ្ងៃនេះ និងដែលមិនទាន់ទូទាត់ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ការជួញដូរ</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ចំណាំ</translation>
    </message>
    <message>
      <source>Trade number</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>លេខជួញដូរ</translation>
    </message>
    <message>
      <source>Claims and corrections only</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>តែសំណើ និងការកែតម្រូវ</translation>
    </message>
    <message>
      <source>Approve the claim…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>អនុម័តសំណើ…</translation>
    </message>
    <message>
      <source>Decline it…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បដិសេធ…</translation>
    </message>
    <message>
      <source>The exchange's error…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>កំហុសរបស់ផ្សារ…</translation>
    </message>
    <message>
      <source>Cancel the trade…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បោះបង់ការជួញដូរ…</translation>
    </message>
    <message>
      <source>No application waits on this side of the trade.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>គ្មានសំណើរង់ចាំ លើភាគីនេះទេ។</translation>
    </message>
    <message>
      <source>Approve</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>អនុម័ត</translation>
    </message>
    <message>
      <source>Decline</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បដិសេធ</translation>
    </message>
    <message>
      <source>{trade}
{firm} applies to take it into {claimed_for}: {note}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
{firm} ស្នើផ្ទេរវាចូល {claimed_for}៖ {note}</translation>
    </message>
    <message>
      <source>Approve the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>អនុម័តសំណើ លើការជួញដូរ {number}?</translation>
    </message>
    <message>
      <source>Decline the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បដិសេធសំណើ លើការជួញដូរ {number}?</translation>
    </message>
    <message>
      <source>{firm} has no own account to take the trade over. Open one first.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{firm} គ្មានគណនីផ្ទាល់ សម្រាប់ទទួលការជួញដូរនេះទេ។ សូមបើកគណនីជាមុន។</translation>
    </message>
    <message>
      <source>{trade}
The member takes it over, and the exchange pays for any loss.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
សមាជិកទទួលយកវា ហើយផ្សារ សងការខាតបង់។</translation>
    </message>
    <message>
      <source>Correct the exchange's error in trade {number}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>កែកំហុសរបស់ផ្សារ ក្នុងការជួញដូរ {number}</translation>
    </message>
    <message>
      <source>Correct</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>កែតម្រូវ</translation>
    </message>
    <message>
      <source>Own account</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>គណនីផ្ទាល់</translation>
    </message>
    <message>
      <source>Compensation</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>សំណង</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back. That day's close stands, with the limits that came from it. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
ហ៊ុន សាច់ប្រាក់ និងកម្រៃ របស់ភាគីទាំងពីរ ត្រូវប្រគល់វិញ។ ថ្លៃបិទនៃថ្ងៃនោះ និងកម្រិតថ្លៃដែលគណនាពីវា នៅដដែល។ បញ្ជាមិនត្រូវស្ដារទេ។</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back, and the day's figures follow. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
ហ៊ុន សាច់ប្រាក់ និងកម្រៃ របស់ភាគីទាំងពីរ ត្រូវប្រគល់វិញ ហើយតួលេខប្រចាំថ្ងៃ ត្រូវកែតាម។ បញ្ជាមិនត្រូវស្ដារទេ។</translation>
    </message>
    <message>
      <source>Cancel trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បោះបង់ការជួញដូរ {number}?</translation>
    </message>
    <message>
      <source>Cancel the trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>បោះបង់ការជួញដូរ</translation>
    </message>
    <message>
      <source>Log</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>កំណត់ហេតុ</translation>
    </message>
    <message>
      <source>Market news, and what happens to carried orders, will appear here.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>ព័ត៌មានទីផ្សារ និងដំណើរនៃបញ្ជាឆ្លងថ្ងៃ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Operations</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>ប្រតិបត្តិការ</translation>
    </message>
    <message>
      <source>No order outlasts the day on this venue.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>ផ្សារនេះ គ្មានបញ្ជាឆ្លងថ្ងៃទេ។</translation>
    </message>
    <message>
      <source>{firm}, account {account}: {order}; {filled:,} filled.
A new price or a larger quantity goes to the back of the queue.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>{firm} គណនី {account}៖ {order}; ផ្គូផ្គង {filled:,}។
ការប្ដូរថ្លៃ ឬបង្កើនបរិមាណ នឹងធ្លាក់ទៅចុងជួរ។</translation>
    </message>
    <message>
      <source>Amend order {order_id}</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>កែបញ្ជា {order_id}</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>កែ</translation>
    </message>
    <message>
      <source>Market</source>
      <comment>order type</comment>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ទីផ្សារ</translation>
    </message>
    <message>
      <source>Total quantity</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>បរិមាណសរុប</translation>
    </message>
    <message>
      <source>Last day</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ថ្ងៃចុងក្រោយ</translation>
    </message>
    <message>
      <source>Until</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>រហូតដល់</translation>
    </message>
    <message>
      <source>Stop price</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ថ្លៃបញ្ឈប់</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>គ្មានអ្វីបានប្ដូរទេ។</translation>
    </message>
    <message>
      <source>Entered</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>ពេលដាក់</translation>
    </message>
    <message>
      <source>Part filled</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>ផ្គូផ្គងខ្លះ</translation>
    </message>
    <message>
      <source>By</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>ដោយ</translation>
    </message>
    <message>
      <source>Event</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>ព្រឹត្តិការណ៍</translation>
    </message>
    <message>
      <source>{order}; {filled:,} filled</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>{order}; ផ្គូផ្គង {filled:,}</translation>
    </message>
    <message>
      <source>Account {account} · {owner}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>គណនី {account} · {owner}</translation>
    </message>
    <message>
      <source>Order {order_id}: {status}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>បញ្ជា {order_id}៖ {status}</translation>
    </message>
    <message>
      <source>Amend…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>កែ…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>បោះបង់</translation>
    </message>
    <message>
      <source>Cancel all shown…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>បោះបង់ទាំងនេះ…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>ប្រវត្តិ</translation>
    </message>
    <message>
      <source>No open order is shown.</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>គ្មានបញ្ជារង់ចាំ បង្ហាញទេ។</translation>
    </message>
    <message>
      <source>and {count:,} more</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>និង {count:,} ទៀត</translation>
    </message>
    <message>
      <source>Cancel {what}?</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>បោះបង់ {what}?</translation>
    </message>
    <message>
      <source>Cancelled {orders}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>បានបោះបង់ {orders}</translation>
    </message>
    <message>
      <source>Cancelled {done:,} of {count:,}. {text}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>បានបោះបង់ {done:,} ក្នុង {count:,}។ {text}</translation>
    </message>
    <message>
      <source>Settled</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ទូទាត់រួច</translation>
    </message>
    <message>
      <source>Pending buy</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ទិញចាំទូទាត់</translation>
    </message>
    <message>
      <source>Pending sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>លក់ចាំទូទាត់</translation>
    </message>
    <message>
      <source>Shadow (open sells)</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>កំពុងដាក់លក់</translation>
    </message>
    <message>
      <source>Available to sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>អាចលក់បាន</translation>
    </message>
    <message>
      <source>From the file</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>តាមឯកសារ</translation>
    </message>
    <message>
      <source>Cyrillic (1251)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ស៊ីរីលីក (1251)</translation>
    </message>
    <message>
      <source>Western (1252)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>លោកខាងលិច (1252)</translation>
    </message>
    <message>
      <source>Central European (1250)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>អឺរ៉ុបកណ្ដាល (1250)</translation>
    </message>
    <message>
      <source>Greek (1253)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ក្រិក (1253)</translation>
    </message>
    <message>
      <source>Turkish (1254)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>តួកគី (1254)</translation>
    </message>
    <message>
      <source>Arabic (1256)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>អារ៉ាប់ (1256)</translation>
    </message>
    <message>
      <source>Baltic (1257)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>បាល់ទិក (1257)</translation>
    </message>
    <message>
      <source>Vietnamese (1258)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>វៀតណាម (1258)</translation>
    </message>
    <message>
      <source>Thai (874)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ថៃ (874)</translation>
    </message>
    <message>
      <source>Chinese (GB18030)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ចិន (GB18030)</translation>
    </message>
    <message>
      <source>From a CSV or XLSX file, or pasted. Every row is applied, or none is.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ពីឯកសារ CSV ឬ XLSX ឬបិទភ្ជាប់។ អនុវត្តគ្រប់ជួរ ឬមិនអនុវត្តសោះ។</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>នាំចូល {name}</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ចុច៖ 1,234.5</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ក្បៀស៖ 1.234,5</translation>
    </message>
    <message>
      <source>Day first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ថ្ងៃមុន ខែក្រោយ</translation>
    </message>
    <message>
      <source>Month first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ខែមុន ថ្ងៃក្រោយ</translation>
    </message>
    <message>
      <source>Columns: {names}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរឈរ៖ {names}។</translation>
    </message>
    <message>
      <source>Preview</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>មើលជាមុន</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>មូលហេតុ</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជ្រើសឯកសារ…</translation>
    </message>
    <message>
      <source>Paste rows</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>បិទភ្ជាប់ជួរ</translation>
    </message>
    <message>
      <source>Save a template…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>រក្សាទុកគំរូ…</translation>
    </message>
    <message>
      <source>Encoding</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>កូដអក្សរ</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>សញ្ញាទសភាគ</translation>
    </message>
    <message>
      <source>Dates</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>កាលបរិច្ឆេទ</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>សន្លឹក</translation>
    </message>
    <message>
      <source>Give a reason. It goes on record.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>សូមផ្ដល់មូលហេតុ។ វានឹងត្រូវកត់ត្រា។</translation>
    </message>
    <message>
      <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>សៀវភៅបញ្ជី (*.csv *.tsv *.txt *.xlsx);;គ្រប់ឯកសារ (*)</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ក្ដារចម្លង</translation>
    </message>
    <message>
      <source>Save a template</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>រក្សាទុកគំរូ</translation>
    </message>
    <message>
      <source>Checking with the venue…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>កំពុងផ្ទៀងផ្ទាត់ជាមួយផ្សារ…</translation>
    </message>
    <message>
      <source>Rows imported: {count:,}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរបាននាំចូល៖ {count:,}</translation>
    </message>
    <message>
      <source>Rows: {count:,}; {bad:,} with a problem, so nothing is applied.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរ៖ {count:,}; មានបញ្ហា {bad:,} ដូច្នេះ មិនអនុវត្តអ្វីទេ។</translation>
    </message>
    <message>
      <source>Rows: {count:,}; all are ready.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរ៖ {count:,}; រួចរាល់ទាំងអស់។</translation>
    </message>
    <message>
      <source>Note: {note}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ចំណាំ៖ {note}។</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរ {row}៖ {problem}</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>នាំចូល…</translation>
    </message>
    <message>
      <source>Row</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ជួរ</translation>
    </message>
    <message>
      <source>Read as</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>អានជា</translation>
    </message>
    <message>
      <source>Problem</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>បញ្ហា</translation>
    </message>
    <message>
      <source>Accepted</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>បានទទួល</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>បានកែ</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>បានបោះបង់</translation>
    </message>
    <message>
      <source>Expired</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ផុតកំណត់</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>បដិសេធ</translation>
    </message>
    <message>
      <source>Triggered</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ប៉ះថ្លៃបញ្ឈប់</translation>
    </message>
    <message>
      <source>Block</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ជាដុំ</translation>
    </message>
    <message>
      <source>Correction</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>កែតម្រូវ</translation>
    </message>
    <message>
      <source>News</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ព័ត៌មាន</translation>
    </message>
    <message>
      <source>Fees</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>កម្រៃ</translation>
    </message>
    <message>
      <source>Fill</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ផ្គូផ្គង</translation>
    </message>
    <message>
      <source>Alarm</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>រោទ៍</translation>
    </message>
    <message>
      <source>Messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>សារ</translation>
    </message>
    <message>
      <source>Acceptances, refusals, fills and market news will appear here.</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ការទទួល ការបដិសេធ ការផ្គូផ្គង និងព័ត៌មានទីផ្សារ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>សារ</translation>
    </message>
    <message>
      <source>All messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>សារទាំងអស់</translation>
    </message>
    <message>
      <source>Kind of message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ប្រភេទសារ</translation>
    </message>
    <message>
      <source>PRE</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>មុនបើក</translation>
    </message>
    <message>
      <source>AUC</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ដេញថ្លៃ</translation>
    </message>
    <message>
      <source>OPEN</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>បើក</translation>
    </message>
    <message>
      <source>LAST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ថ្លៃបិទ</translation>
    </message>
    <message>
      <source>POST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ក្រោយបិទ</translation>
    </message>
    <message>
      <source>Change</source>
      <comment>of a price</comment>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ប្រែប្រួល</translation>
    </message>
    <message>
      <source>State</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ស្ថានភាព</translation>
    </message>
    <message>
      <source>Securities will appear here as they are listed.</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>មូលបត្រនឹងបង្ហាញនៅទីនេះ ពេលចុះបញ្ជី។</translation>
    </message>
    <message>
      <source>Time of day</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ម៉ោងក្នុងថ្ងៃ</translation>
    </message>
    <message>
      <source>Replay speed</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ល្បឿនចាក់</translation>
    </message>
    <message>
      <source>Go to a time</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ទៅកាន់ម៉ោង</translation>
    </message>
    <message>
      <source>Type a time and press Enter</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>វាយម៉ោង រួចចុច Enter</translation>
    </message>
    <message>
      <source>Step &amp;back</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ថយមួយជំហាន(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ចាក់(&amp;P)</translation>
    </message>
    <message>
      <source>Step &amp;forward</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ទៅមុខមួយជំហាន(&amp;F)</translation>
    </message>
    <message>
      <source>List more orders</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>បង្ហាញបញ្ជាថែម</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ចាក់ឡើងវិញ</translation>
    </message>
    <message>
      <source>Type a time like 11:15:00.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>វាយម៉ោង ដូចជា 11:15:00។</translation>
    </message>
    <message>
      <source>Step {step:,} of {steps:,}</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ជំហាន {step:,} ក្នុង {steps:,}</translation>
    </message>
    <message>
      <source>Opening the day…</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>កំពុងបើកថ្ងៃនោះ…</translation>
    </message>
    <message>
      <source>Reading the day: {read}%. The slider covers what has been read.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>កំពុងអានថ្ងៃនោះ៖ {read}%។ របារអូស គ្របតែផ្នែកដែលអានរួច។</translation>
    </message>
    <message>
      <source>{left_out:,} orders that ended earlier, and their fills, are not listed.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>{left_out:,} បញ្ជាដែលចប់មុន និងការផ្គូផ្គងរបស់វា មិនបង្ហាញទេ។</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ផ្អាក(&amp;P)</translation>
    </message>
    <message>
      <source>Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ចាក់</translation>
    </message>
    <message>
      <source>The rounds that were learnt or taught on this computer.</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ជុំដែលបានរៀន ឬបង្រៀន លើកុំព្យូទ័រនេះ។</translation>
    </message>
    <message>
      <source>Replay a past round</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ចាក់ជុំមុនឡើងវិញ</translation>
    </message>
    <message>
      <source>Another journal…</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ទិនានុប្បវត្តិផ្សេង…</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ទិនានុប្បវត្តិ</translation>
    </message>
    <message>
      <source>Journals (*.sqlite3)</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ទិនានុប្បវត្តិ (*.sqlite3)</translation>
    </message>
    <message>
      <source>Close the replay</source>
      <extracomment>ui/replay/window.py</extracomment>
      <translation>បិទការចាក់ឡើងវិញ</translation>
    </message>
    <message>
      <source>Workspace</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>កន្លែងការងារ</translation>
    </message>
    <message>
      <source>{stale}. What you see may be out of date.</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>{stale}។ អ្វីដែលអ្នកឃើញ អាចហួសពេលហើយ។</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ដំណឹង</translation>
    </message>
    <message>
      <source>All notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ដំណឹងទាំងអស់</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>បិទ</translation>
    </message>
    <message>
      <source>Notices to members</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ដំណឹងជូនសមាជិក</translation>
    </message>
    <message>
      <source>Venue state</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ស្ថានភាពផ្សារ</translation>
    </message>
    <message>
      <source>Clock speed</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ល្បឿននាឡិកា</translation>
    </message>
    <message>
      <source>S&amp;lower</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>យឺតជាង(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Faster</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>លឿនជាង(&amp;F)</translation>
    </message>
    <message>
      <source>Skip to the &amp;next phase</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>រំលងទៅវគ្គបន្ទាប់(&amp;N)</translation>
    </message>
    <message>
      <source>Skip to the next &amp;day</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>រំលងទៅថ្ងៃបន្ទាប់(&amp;D)</translation>
    </message>
    <message>
      <source>Paused · {day}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>បានផ្អាក · {day}</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ដំណើរការ(&amp;R)</translation>
    </message>
    <message>
      <source>skipping ahead…</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>កំពុងរំលង…</translation>
    </message>
    <message>
      <source>lifts in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>បន្តវិញក្នុង {left}</translation>
    </message>
    <message>
      <source>auction in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ដេញថ្លៃក្នុង {left}</translation>
    </message>
    <message>
      <source>{what} in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{what} ក្នុង {left}</translation>
    </message>
    <message>
      <source>{link} · hosted on port {hosting}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{link} · បង្ហោះលើច្រក {hosting}</translation>
    </message>
    <message>
      <source>○ Stale</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>○ ហួសពេល</translation>
    </message>
    <message>
      <source>{who}, firm {firm}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who} ក្រុមហ៊ុន {firm}</translation>
    </message>
    <message>
      <source>{who}, market operations</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who} ផ្នែកប្រតិបត្តិការ</translation>
    </message>
    <message>
      <source>Bought {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>បានទិញ {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>Sold {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>បានលក់ {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>A font is missing</source>
      <extracomment>ui/shell/appearance.py</extracomment>
      <translation>ខ្វះពុម្ពអក្សរ</translation>
    </message>
    <message>
      <source>Connect to a venue</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ភ្ជាប់ទៅផ្សារ</translation>
    </message>
    <message>
      <source>Ask whoever runs it for its address and your login.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>សូមសុំអាសយដ្ឋាន និងឈ្មោះចូល ពីអ្នកគ្រប់គ្រងផ្សារ។</translation>
    </message>
    <message>
      <source>Connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ភ្ជាប់</translation>
    </message>
    <message>
      <source>Join a class</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ចូលរួមថ្នាក់</translation>
    </message>
    <message>
      <source>To come back after dropping out, type the same name again.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ដើម្បីចូលវិញ ក្រោយដាច់ សូមវាយឈ្មោះដដែល។</translation>
    </message>
    <message>
      <source>Join</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ចូលរួម</translation>
    </message>
    <message>
      <source>Cancel my orders if the link is lost, except GTC and GTD</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>បោះបង់បញ្ជាខ្ញុំ បើដាច់ការតភ្ជាប់ លើកលែង GTC និង GTD</translation>
    </message>
    <message>
      <source>Address</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>អាសយដ្ឋាន</translation>
    </message>
    <message>
      <source>Your name</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ឈ្មោះអ្នក</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>កូដ</translation>
    </message>
    <message>
      <source>Server</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ម៉ាស៊ីនមេ</translation>
    </message>
    <message>
      <source>Enter your name and the code.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>សូមបញ្ចូលឈ្មោះ និងកូដ។</translation>
    </message>
    <message>
      <source>Enter your user and password.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>សូមបញ្ចូលឈ្មោះអ្នកប្រើ និងពាក្យសម្ងាត់។</translation>
    </message>
    <message>
      <source>This server is new to you.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>អ្នកមិនធ្លាប់ភ្ជាប់ ម៉ាស៊ីនមេនេះទេ។</translation>
    </message>
    <message>
      <source>The certificate has CHANGED. Someone may be posing as the server.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>វិញ្ញាបនបត្រ បានផ្លាស់ប្ដូរ! អាចមានគេ ក្លែងធ្វើជាម៉ាស៊ីនមេ។</translation>
    </message>
    <message>
      <source>{warning} Go on only if whoever runs it sees the same fingerprint.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>{warning} បន្ត លុះត្រាអ្នកគ្រប់គ្រងវា ឃើញស្នាមសម្គាល់ដូចគ្នា។</translation>
    </message>
    <message>
      <source>Trust and connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ទុកចិត្ត និងភ្ជាប់</translation>
    </message>
    <message>
      <source>Connecting…</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>កំពុងភ្ជាប់…</translation>
    </message>
    <message>
      <source>{terminals} will be cut off</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{terminals} នឹងត្រូវផ្ដាច់</translation>
    </message>
    <message>
      <source>{count:,} terminal</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} ម៉ាស៊ីន</translation>
    </message>
    <message>
      <source>{count:,} terminals</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} ម៉ាស៊ីន</translation>
    </message>
    <message>
      <source>Nobody is connected now</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>ឥឡូវគ្មានអ្នកភ្ជាប់ទេ</translation>
    </message>
    <message>
      <source>End hosting?</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>ឈប់បង្ហោះ?</translation>
    </message>
    <message>
      <source>Go on</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>បន្ត</translation>
    </message>
    <message>
      <source>Panels</source>
      <extracomment>ui/shell/focus.py</extracomment>
      <translation>ផ្ទាំង</translation>
    </message>
    <message>
      <source>Host this market</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>បង្ហោះទីផ្សារនេះ</translation>
    </message>
    <message>
      <source>at least {min_password} characters</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>យ៉ាងតិច {min_password} តួ</translation>
    </message>
    <message>
      <source>Add the login</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>បន្ថែមឈ្មោះចូល</translation>
    </message>
    <message>
      <source>Logins</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ឈ្មោះចូល</translation>
    </message>
    <message>
      <source>The market goes on in this window.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ទីផ្សារនៅបន្ត ក្នុងផ្ទាំងនេះ។</translation>
    </message>
    <message>
      <source>Stop hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ឈប់បង្ហោះ</translation>
    </message>
    <message>
      <source>Start hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ចាប់ផ្ដើមបង្ហោះ</translation>
    </message>
    <message>
      <source>Others can then trade on this market from their own terminals.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>អ្នកដទៃ អាចជួញដូរក្នុងទីផ្សារនេះ ពីម៉ាស៊ីនរបស់ខ្លួន។</translation>
    </message>
    <message>
      <source>Others choose File &gt; Connect and type the address, or run the command. A browser shows the public page there.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>អ្នកដទៃជ្រើស ឯកសារ &gt; ភ្ជាប់ រួចវាយអាសយដ្ឋាន ឬដំណើរការពាក្យបញ្ជា។ កម្មវិធីរុករក បង្ហាញទំព័រសាធារណៈ នៅអាសយដ្ឋាននោះ។</translation>
    </message>
    <message>
      <source>They should see this fingerprint:</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ពួកគេត្រូវឃើញ ស្នាមសម្គាល់នេះ៖</translation>
    </message>
    <message>
      <source>A new firm, funded like yours</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ក្រុមហ៊ុនថ្មី មានទុនដូចអ្នក</translation>
    </message>
    <message>
      <source>A name is one word.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ឈ្មោះ ត្រូវតែជាពាក្យតែមួយ។</translation>
    </message>
    <message>
      <source>There is already a login named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>មានឈ្មោះចូល {name} រួចហើយ។</translation>
    </message>
    <message>
      <source>There is already a firm or an account named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>មានក្រុមហ៊ុន ឬគណនី ឈ្មោះ {name} រួចហើយ។</translation>
    </message>
    <message>
      <source>{listed} and {count} more</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{listed} និង {count} ទៀត</translation>
    </message>
    <message>
      <source>Nobody can log in yet. Add a login for each person.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>មិនទាន់មានអ្នកអាចចូលទេ។ សូមបន្ថែមឈ្មោះចូល ឱ្យម្នាក់ៗ។</translation>
    </message>
    <message>
      <source>Keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រាប់ចុច</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>កន្លែង</translation>
    </message>
    <message>
      <source>Command</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ពាក្យបញ្ជា</translation>
    </message>
    <message>
      <source>Key</source>
      <comment>on the keyboard</comment>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រាប់ចុច</translation>
    </message>
    <message>
      <source>No command matches.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្មានពាក្យបញ្ជាត្រូវគ្នា។</translation>
    </message>
    <message>
      <source>Filter…</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ត្រង…</translation>
    </message>
    <message>
      <source>Filter keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ត្រងគ្រាប់ចុច</translation>
    </message>
    <message>
      <source>New key</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រាប់ចុចថ្មី</translation>
    </message>
    <message>
      <source>Assign</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>កំណត់</translation>
    </message>
    <message>
      <source>Restore all</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ស្ដារទាំងអស់</translation>
    </message>
    <message>
      <source>Select a command, press its new key in the box, then Assign. An empty box removes it.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ជ្រើសពាក្យបញ្ជា ចុចគ្រាប់ចុចថ្មី ក្នុងប្រអប់ រួចចុច កំណត់។ ប្រអប់ទទេ នឹងដកវាចេញ។</translation>
    </message>
    <message>
      <source>Select one command first.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>សូមជ្រើសពាក្យបញ្ជាមួយ ជាមុន។</translation>
    </message>
    <message>
      <source>That key already does this: {text}</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រាប់ចុចនោះ ប្រើរួចហើយ សម្រាប់៖ {text}</translation>
    </message>
    <message>
      <source>Saved.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>បានរក្សាទុក។</translation>
    </message>
    <message>
      <source>Any table</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រប់តារាង</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>គ្រប់កន្លែង</translation>
    </message>
    <message>
      <source>&amp;Layouts</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>ប្លង់(&amp;L)</translation>
    </message>
    <message>
      <source>Save the layout as…</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>រក្សាទុកប្លង់ជា…</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>កំណត់ប្លង់ឡើងវិញ</translation>
    </message>
    <message>
      <source>Float this panel, or dock it again</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>បណ្ដែតផ្ទាំងនេះ ឬភ្ជាប់វិញ</translation>
    </message>
    <message>
      <source>Delete {name}</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>លុប {name}</translation>
    </message>
    <message>
      <source>Save the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>រក្សាទុកប្លង់</translation>
    </message>
    <message>
      <source>With floating panels and their screens.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>រួមទាំងផ្ទាំងអណ្ដែត និងអេក្រង់របស់វា។</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>រក្សាទុក</translation>
    </message>
    <message>
      <source>Give it a name.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>សូមដាក់ឈ្មោះ។</translation>
    </message>
    <message>
      <source>Scenarios (*.scenario)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>សេណារីយ៉ូ (*.scenario)</translation>
    </message>
    <message>
      <source>Play a scenario</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ចាក់សេណារីយ៉ូ</translation>
    </message>
    <message>
      <source>LOBSTER files (*.csv *.gz)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ឯកសារ LOBSTER (*.csv *.gz)</translation>
    </message>
    <message>
      <source>Play real order flow</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ចាក់លំហូរបញ្ជាពិត</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you quit.</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ទីផ្សារនេះ លែងបង្ហោះ ពេលអ្នកចាកចេញ។</translation>
    </message>
    <message>
      <source>That cannot be opened</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>មិនអាចបើកបានទេ</translation>
    </message>
    <message>
      <source>It starts with invented securities and simulated traders. Your other markets stay.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>វាចាប់ផ្ដើម ដោយមូលបត្រប្រឌិត និងអ្នកជួញដូរនិម្មិត។ ទីផ្សារផ្សេងរបស់អ្នក នៅដដែល។</translation>
    </message>
    <message>
      <source>New practice market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ទីផ្សារហាត់ថ្មី</translation>
    </message>
    <message>
      <source>Open the market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>បើកទីផ្សារ</translation>
    </message>
    <message>
      <source>Your own rulebook file…</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ឯកសារវិធានផ្ទាល់ខ្លួន…</translation>
    </message>
    <message>
      <source>Rulebook</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>វិធាន</translation>
    </message>
    <message>
      <source>Rulebooks (*.toml)</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>វិធាន (*.toml)</translation>
    </message>
    <message>
      <source>{auctions} a day</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{auctions} ក្នុងមួយថ្ងៃ</translation>
    </message>
    <message>
      <source>{count:,} auction</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ដេញថ្លៃ {count:,} ដង</translation>
    </message>
    <message>
      <source>{count:,} auctions</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ដេញថ្លៃ {count:,} ដង</translation>
    </message>
    <message>
      <source>continuous trading</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ការជួញដូរបន្ត</translation>
    </message>
    <message>
      <source>{currency} · {style} · books: {books}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{currency} · {style} · សៀវភៅ៖ {books}</translation>
    </message>
    <message>
      <source>Each market resumes where its clock stopped.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ទីផ្សារនីមួយៗ បន្តពីពេលដែលនាឡិកាឈប់។</translation>
    </message>
    <message>
      <source>Open a market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>បើកទីផ្សារ</translation>
    </message>
    <message>
      <source>at {day} {time}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>នៅ {day} {time}</translation>
    </message>
    <message>
      <source>open now</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>កំពុងបើក</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ឯកសារ(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Order</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បញ្ជា(&amp;O)</translation>
    </message>
    <message>
      <source>C&amp;lass</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ថ្នាក់(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Clock</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>នាឡិកា(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ទិដ្ឋភាព(&amp;V)</translation>
    </message>
    <message>
      <source>L&amp;anguage</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ភាសា(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ជំនួយ(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Keys</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>គ្រាប់ចុច(&amp;K)</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you open another.</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ទីផ្សារនេះ លែងបង្ហោះ ពេលអ្នកបើកទីផ្សារផ្សេង។</translation>
    </message>
    <message>
      <source>&amp;New market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ទីផ្សារថ្មី(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open a market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បើកទីផ្សារ(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Play a scenario…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចាក់សេណារីយ៉ូ(&amp;P)…</translation>
    </message>
    <message>
      <source>&amp;Replay a day…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចាក់ថ្ងៃមួយឡើងវិញ(&amp;R)…</translation>
    </message>
    <message>
      <source>Play real order &amp;flow…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចាក់លំហូរបញ្ជាពិត(&amp;F)…</translation>
    </message>
    <message>
      <source>Compare &amp;two rulebooks…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ប្រៀបធៀបវិធានពីរ(&amp;T)…</translation>
    </message>
    <message>
      <source>&amp;Connect…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ភ្ជាប់(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Host this market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បង្ហោះទីផ្សារនេះ(&amp;H)…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចាកចេញ(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Learn a lesson…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>រៀនមេរៀន(&amp;L)…</translation>
    </message>
    <message>
      <source>&amp;Teach a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បង្រៀនថ្នាក់(&amp;T)…</translation>
    </message>
    <message>
      <source>&amp;Join a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចូលរួមថ្នាក់(&amp;J)…</translation>
    </message>
    <message>
      <source>&amp;Replay a past round…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ចាក់ជុំមុនឡើងវិញ(&amp;R)…</translation>
    </message>
    <message>
      <source>&amp;Buy</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ទិញ(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Sell</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>លក់(&amp;S)</translation>
    </message>
    <message>
      <source>Next boo&amp;k</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>សៀវភៅបន្ទាប់(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Import a basket…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>នាំចូលកញ្ចប់បញ្ជា(&amp;I)…</translation>
    </message>
    <message>
      <source>Command &amp;line</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បន្ទាត់ពាក្យបញ្ជា(&amp;L)</translation>
    </message>
    <message>
      <source>Cancel all my orders</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បោះបង់បញ្ជាខ្ញុំទាំងអស់</translation>
    </message>
    <message>
      <source>Cancel my buys in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បោះបង់បញ្ជាទិញខ្ញុំ លើមូលបត្រនេះ</translation>
    </message>
    <message>
      <source>Cancel my sells in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>បោះបង់បញ្ជាលក់ខ្ញុំ លើមូលបត្រនេះ</translation>
    </message>
    <message>
      <source>&amp;Warnings…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ការព្រមាន(&amp;W)…</translation>
    </message>
    <message>
      <source>{title} workspace</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>កន្លែងការងារ {title}</translation>
    </message>
    <message>
      <source>{title} panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ផ្ទាំង {title}</translation>
    </message>
    <message>
      <source>&amp;Unlock the panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ដោះសោផ្ទាំង(&amp;U)</translation>
    </message>
    <message>
      <source>Notices of fills and halts</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ដំណឹងផ្គូផ្គង និងផ្អាក</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ផ្ទៃងងឹត</translation>
    </message>
    <message>
      <source>Light theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ផ្ទៃភ្លឺ</translation>
    </message>
    <message>
      <source>Colour-blind colours</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ពណ៌សម្រាប់អ្នកខ្វាក់ពណ៌</translation>
    </message>
    <message>
      <source>{name} (model-translated)</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{name} (បកប្រែដោយម៉ូដែល)</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>ui/tables/dialog.py</extracomment>
      <translation>ត្រង</translation>
    </message>
    <message>
      <source>That cannot be saved</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>មិនអាចរក្សាទុកបានទេ</translation>
    </message>
    <message>
      <source>Export {name}</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>នាំចេញ {name}</translation>
    </message>
    <message>
      <source>Filter {title}</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>ត្រង {title}</translation>
    </message>
    <message>
      <source>{words}: done</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>{words}៖ រួចរាល់</translation>
    </message>
    <message>
      <source>Select one row first.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>សូមជ្រើសមួយជួរជាមុន។</translation>
    </message>
    <message>
      <source>Nothing matches the filter.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>គ្មានអ្វីត្រូវនឹងតម្រង។</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>ចម្លង</translation>
    </message>
    <message>
      <source>Reset columns</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>កំណត់ជួរឈរឡើងវិញ</translation>
    </message>
    <message>
      <source>AON</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>All-or-none auctions will appear here, with their best bid and offer.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ការដេញថ្លៃ ទាំងអស់ឬគ្មាន ព្រមទាំងថ្លៃទិញ និងលក់ល្អបំផុត នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>To {side}</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ដើម្បី{side}</translation>
    </message>
    <message>
      <source>Best bid</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ថ្លៃទិញល្អបំផុត</translation>
    </message>
    <message>
      <source>Best offer</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ថ្លៃលក់ល្អបំផុត</translation>
    </message>
    <message>
      <source>Days left</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ថ្ងៃនៅសល់</translation>
    </message>
    <message>
      <source>Ends at the close on</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ចប់ពេលបិទផ្សារថ្ងៃ</translation>
    </message>
    <message>
      <source>Your part</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ចំណែកអ្នក</translation>
    </message>
    <message>
      <source>Start an auction</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ផ្ដើមការដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Click an auction to fill the ticket with the price that would lead it.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ចុចការដេញថ្លៃមួយ ដើម្បីបំពេញប័ណ្ណ ដោយថ្លៃដែលនាំមុខ។</translation>
    </message>
    <message>
      <source>You started it</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>អ្នកជាអ្នកផ្ដើម</translation>
    </message>
    <message>
      <source>You lead</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>អ្នកនាំមុខ</translation>
    </message>
    <message>
      <source>Not started yet</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>មិនទាន់ចាប់ផ្ដើម</translation>
    </message>
    <message>
      <source>Blocks that wait for your side, or for your contra firm's, will appear here.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>បញ្ជាដុំ ដែលរង់ចាំភាគីអ្នក ឬក្រុមហ៊ុនដៃគូ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Waits for</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>រង់ចាំ</translation>
    </message>
    <message>
      <source>You</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>អ្នក</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>តម្លៃ</translation>
    </message>
    <message>
      <source>Market operations key in blocks on this venue.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>នៅផ្សារនេះ ផ្នែកប្រតិបត្តិការ ជាអ្នកបញ្ចូលបញ្ជាដុំ។</translation>
    </message>
    <message>
      <source>New block</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>បញ្ជាដុំថ្មី</translation>
    </message>
    <message>
      <source>Click a block that waits for you to fill the ticket with your side.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>ចុចបញ្ជាដុំ ដែលរង់ចាំអ្នក ដើម្បីបំពេញប័ណ្ណ សម្រាប់ភាគីអ្នក។</translation>
    </message>
    <message>
      <source>Your side</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>ភាគីអ្នក</translation>
    </message>
    <message>
      <source>Your firm has no own account to take a trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>ក្រុមហ៊ុនអ្នក គ្មានគណនីផ្ទាល់ សម្រាប់ទទួលការជួញដូរទេ។</translation>
    </message>
    <message>
      <source>No trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>គ្មានការជួញដូរ ដែលអាចស្នើកែបានទេ។</translation>
    </message>
    <message>
      <source>any of the latest</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>ណាមួយក្នុងចំណោមចុងក្រោយ</translation>
    </message>
    <message>
      <source>No such trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>គ្មានការជួញដូរនេះ ដែលអាចស្នើកែបានទេ។</translation>
    </message>
    <message>
      <source>Apply by {deadline} of the next trading day. If it is approved, your own account takes the trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>ត្រូវស្នើត្រឹមម៉ោង {deadline} នៃថ្ងៃជួញដូរបន្ទាប់។ បើអនុម័ត គណនីផ្ទាល់របស់អ្នក នឹងទទួលការជួញដូរនោះ។</translation>
    </message>
    <message>
      <source>Report a trade error</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>រាយការណ៍កំហុសជួញដូរ</translation>
    </message>
    <message>
      <source>Apply</source>
      <comment>make an application</comment>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>ដាក់សំណើ</translation>
    </message>
    <message>
      <source>Causes</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>មូលហេតុ</translation>
    </message>
    <message>
      <source>Ctrl+G, then: buy 100 SYMBOL PRICE</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Ctrl+G រួច៖ buy 100 SYMBOL PRICE</translation>
    </message>
    <message>
      <source>Command line</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>បន្ទាត់ពាក្យបញ្ជា</translation>
    </message>
    <message>
      <source>Enter: {order} for {account}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter៖ {order} សម្រាប់ {account}</translation>
    </message>
    <message>
      <source>Enter: cancel {orders}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter៖ បោះបង់ {orders}</translation>
    </message>
    <message>
      <source>Enter: an alert when {symbol} trades at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter៖ ដាស់តឿន ពេល {symbol} ជួញដូរថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Enter: show {symbol}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter៖ បង្ហាញ {symbol}</translation>
    </message>
    <message>
      <source>An alert is set for {symbol} at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>បានដាក់ការដាស់តឿន {symbol} ថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Depth</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>ជម្រៅ</translation>
    </message>
    <message>
      <source>Orders gather for the auction. None overlap yet.</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>កំពុងប្រមូលបញ្ជា សម្រាប់ដេញថ្លៃ។ មិនទាន់ត្រូវថ្លៃគ្នា។</translation>
    </message>
    <message>
      <source>{indicative_qty:,} would trade at {indicative_price}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>នឹងជួញដូរ {indicative_qty:,} ថ្លៃ {indicative_price}</translation>
    </message>
    <message>
      <source>{match}, counting icebergs' hidden parts</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{match} រាប់ទាំងផ្នែកលាក់ នៃ Iceberg</translation>
    </message>
    <message>
      <source>Orders overlap until the auction: {match}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>បញ្ជាត្រូវថ្លៃគ្នា រង់ចាំដេញថ្លៃ៖ {match}</translation>
    </message>
    <message>
      <source>{bids:,} bid and {asks:,} ask prices</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>ថ្លៃទិញ {bids:,} និងថ្លៃលក់ {asks:,} ថ្នាក់</translation>
    </message>
    <message>
      <source>Spread {spread} · {levels}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>គម្លាត {spread} · {levels}</translation>
    </message>
    <message>
      <source>Mine</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ខ្ញុំ</translation>
    </message>
    <message>
      <source>Total</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>សរុប</translation>
    </message>
    <message>
      <source>Bid</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ដាក់ទិញ</translation>
    </message>
    <message>
      <source>Ask</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ដាក់លក់</translation>
    </message>
    <message>
      <source>Bids and asks will appear here.</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ការដាក់ទិញ និងដាក់លក់ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Executions</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ការផ្គូផ្គង</translation>
    </message>
    <message>
      <source>Today's fills will appear here, each with its fee.</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ការផ្គូផ្គងថ្ងៃនេះ និងកម្រៃ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Net cash</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ប្រាក់សុទ្ធ</translation>
    </message>
    <message>
      <source>Settles</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ថ្ងៃទូទាត់</translation>
    </message>
    <message>
      <source>Report an error…</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>រាយការណ៍កំហុស…</translation>
    </message>
    <message>
      <source>{fills} · fees {fees} {currency} · net cash {net} {currency}</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{fills} · កម្រៃ {fees} {currency} · ប្រាក់សុទ្ធ {net} {currency}</translation>
    </message>
    <message>
      <source>{count:,} fill</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ផ្គូផ្គង {count:,} ដង</translation>
    </message>
    <message>
      <source>{count:,} fills</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ផ្គូផ្គង {count:,} ដង</translation>
    </message>
    <message>
      <source>Self-trades: allow</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ជួញដូរខ្លួនឯង៖ អនុញ្ញាត</translation>
    </message>
    <message>
      <source>Self-trades: cancel resting</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ជួញដូរខ្លួនឯង៖ បោះបង់បញ្ជាចាស់</translation>
    </message>
    <message>
      <source>Self-trades: cancel incoming</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ជួញដូរខ្លួនឯង៖ បោះបង់បញ្ជាថ្មី</translation>
    </message>
    <message>
      <source>Shares that this account holds, or has bought, will appear here.</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ហ៊ុនដែលគណនីនេះមាន ឬបានទិញ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Self-trade prevention</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ការទប់ស្កាត់ការជួញដូរនឹងខ្លួនឯង</translation>
    </message>
    <message>
      <source>available</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ប្រើបាន</translation>
    </message>
    <message>
      <source>settled</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ទូទាត់រួច</translation>
    </message>
    <message>
      <source>receivable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ត្រូវទទួល</translation>
    </message>
    <message>
      <source>payable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ត្រូវបង់</translation>
    </message>
    <message>
      <source>fees owed</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>កម្រៃជំពាក់</translation>
    </message>
    <message>
      <source>reserved</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>បម្រុងទុក</translation>
    </message>
    <message>
      <source>Cash in {currency}: {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>សាច់ប្រាក់ជា {currency}៖ {amounts_held}</translation>
    </message>
    <message>
      <source>Cash in {currency} (no cash check): {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>សាច់ប្រាក់ជា {currency} (មិនពិនិត្យសាច់ប្រាក់)៖ {amounts_held}</translation>
    </message>
    <message>
      <source>Mine · ahead</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ខ្ញុំ · ខាងមុខ</translation>
    </message>
    <message>
      <source>Traded</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ជួញដូរ</translation>
    </message>
    <message>
      <source>Buy at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ទិញនៅថ្លៃនេះ</translation>
    </message>
    <message>
      <source>Sell at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>លក់នៅថ្លៃនេះ</translation>
    </message>
    <message>
      <source>Cancel at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>បោះបង់នៅថ្លៃនេះ</translation>
    </message>
    <message>
      <source>A click fills the ticket. Drag your order to move it; click it to cancel.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ចុចដើម្បីបំពេញប័ណ្ណ។ អូសបញ្ជា ដើម្បីប្ដូរថ្លៃ; ចុចវា ដើម្បីបោះបង់។</translation>
    </message>
    <message>
      <source>ARMED: a click in Bid buys, and in Ask sells, at once. Esc disarms.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ចុចភ្លាម៖ ចុចជួរ ដាក់ទិញ គឺទិញភ្លាម ជួរ ដាក់លក់ គឺលក់ភ្លាម។ Esc ដើម្បីបិទ។</translation>
    </message>
    <message>
      <source>Ladder</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ជណ្ដើរ</translation>
    </message>
    <message>
      <source>Arm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ចុចភ្លាម</translation>
    </message>
    <message>
      <source>Disarm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>បិទចុចភ្លាម</translation>
    </message>
    <message>
      <source>Recentre</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ទៅកណ្ដាល</translation>
    </message>
    <message>
      <source>ARMED</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ចុចភ្លាម</translation>
    </message>
    <message>
      <source>Size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ទំហំ {key}</translation>
    </message>
    <message>
      <source>Keep this as size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>រក្សាទុកជាទំហំ {key}</translation>
    </message>
    <message>
      <source>Your orders will appear here. Send one from the ticket.</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>បញ្ជារបស់អ្នក នឹងបង្ហាញនៅទីនេះ។ សូមដាក់បញ្ជា ពីប័ណ្ណបញ្ជា។</translation>
    </message>
    <message>
      <source>Open only</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>តែរង់ចាំ</translation>
    </message>
    <message>
      <source>Positions</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ជំហរ</translation>
    </message>
    <message>
      <source>What you hold will appear here, with its cost and profit.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>មូលបត្ររបស់អ្នក ព្រមទាំងថ្លៃដើម និងចំណេញ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Average cost</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ថ្លៃដើមមធ្យម</translation>
    </message>
    <message>
      <source>Mark</source>
      <comment>price that values a position</comment>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ថ្លៃទីផ្សារ</translation>
    </message>
    <message>
      <source>Unrealised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>មិនទាន់សម្រេច</translation>
    </message>
    <message>
      <source>Realised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>សម្រេចបាន</translation>
    </message>
    <message>
      <source>Fees paid</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>កម្រៃបានបង់</translation>
    </message>
    <message>
      <source>Any account</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>គ្រប់គណនី</translation>
    </message>
    <message>
      <source>Cash</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>សាច់ប្រាក់</translation>
    </message>
    <message>
      <source>Buying power</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>លទ្ធភាពទិញ</translation>
    </message>
    <message>
      <source>The cash and shares that your trades will move, and on which day, will appear here.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>សាច់ប្រាក់ និងហ៊ុន ដែលត្រូវទូទាត់ ព្រមទាំងថ្ងៃទូទាត់ នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Cash, after fees</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ប្រាក់ក្រោយកម្រៃ</translation>
    </message>
    <message>
      <source>Shares</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ហ៊ុន</translation>
    </message>
    <message>
      <source>Type a price and press Enter, to be told when the selected security trades there.</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>វាយថ្លៃ រួចចុច Enter ដើម្បីទទួលដំណឹង ពេលមូលបត្រដែលបានជ្រើស ជួញដូរដល់ថ្លៃនោះ។</translation>
    </message>
    <message>
      <source>When it</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ពេលថ្លៃ</translation>
    </message>
    <message>
      <source>rises to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ឡើងដល់</translation>
    </message>
    <message>
      <source>falls to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ចុះដល់</translation>
    </message>
    <message>
      <source>Set an alert</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ដាក់ការដាស់តឿន</translation>
    </message>
    <message>
      <source>{symbol} has traded at {price} or beyond</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{symbol} បានជួញដូរ ដល់ ឬហួសថ្លៃ {price}</translation>
    </message>
    <message>
      <source>Reached at {time}</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ដល់នៅម៉ោង {time}</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>រង់ចាំ</translation>
    </message>
    <message>
      <source>Indicative</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>ថ្លៃរំពឹងទុក</translation>
    </message>
    <message>
      <source>Day's range</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>ចន្លោះថ្លៃថ្ងៃនេះ</translation>
    </message>
    <message>
      <source>Quote</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>សម្រង់ថ្លៃ</translation>
    </message>
    <message>
      <source>No security is listed yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>មិនទាន់មានមូលបត្រចុះបញ្ជី</translation>
    </message>
    <message>
      <source>ends in {left} · {cause}</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>ចប់ក្នុង {left} · {cause}</translation>
    </message>
    <message>
      <source>no match yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>មិនទាន់ផ្គូផ្គង</translation>
    </message>
    <message>
      <source>Rules</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>វិធាន</translation>
    </message>
    <message>
      <source>* Assumed: the exchange's own text does not give this value.</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>* សន្មត៖ អត្ថបទរបស់ផ្សារ មិនបានកំណត់តម្លៃនេះទេ។</translation>
    </message>
    <message>
      <source>DAY · today</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>DAY · ថ្ងៃនេះ</translation>
    </message>
    <message>
      <source>GTC · standing</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTC · ដល់បោះបង់</translation>
    </message>
    <message>
      <source>GTD · till a date</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTD · ដល់ថ្ងៃ</translation>
    </message>
    <message>
      <source>GTT · till a time</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTT · ដល់ម៉ោង</translation>
    </message>
    <message>
      <source>IOC · any now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>IOC · ភ្លាម ខ្លះក៏បាន</translation>
    </message>
    <message>
      <source>FOK · all now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>FOK · ភ្លាម ទាំងអស់</translation>
    </message>
    <message>
      <source>OPG · opening</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>OPG · ពេលបើក</translation>
    </message>
    <message>
      <source>any</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ប៉ុន្មានក៏បាន</translation>
    </message>
    <message>
      <source>all</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ទាំងអស់</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ទេ</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>បាទ/ចាស</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ប្រភេទ</translation>
    </message>
    <message>
      <source>Minimum fill</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ផ្គូផ្គងអប្បបរមា</translation>
    </message>
    <message>
      <source>Show (iceberg)</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>បង្ហាញ (Iceberg)</translation>
    </message>
    <message>
      <source>Post only</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>តែដាក់រង់ចាំ</translation>
    </message>
    <message>
      <source>choose…</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ជ្រើស…</translation>
    </message>
    <message>
      <source>Limit</source>
      <comment>order type</comment>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>កំណត់ថ្លៃ</translation>
    </message>
    <message>
      <source>The link was lost before the answer. The order is not sent again, and its fate will show here once the link is back.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ការតភ្ជាប់ដាច់ មុនទទួលចម្លើយ។ បញ្ជាមិនត្រូវផ្ញើម្ដងទៀតទេ ហើយលទ្ធផល នឹងបង្ហាញនៅទីនេះ ពេលភ្ជាប់វិញ។</translation>
    </message>
    <message>
      <source>Ticket</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ប័ណ្ណបញ្ជា</translation>
    </message>
    <message>
      <source>No security is listed</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>គ្មានមូលបត្រចុះបញ្ជី</translation>
    </message>
    <message>
      <source>Send the order</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ផ្ញើបញ្ជា</translation>
    </message>
    <message>
      <source>Confirm: {caption}</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>បញ្ជាក់៖ {caption}</translation>
    </message>
    <message>
      <source>{warned} Send it again to confirm.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>{warned} ផ្ញើម្ដងទៀត ដើម្បីបញ្ជាក់។</translation>
    </message>
    <message>
      <source>Fate unknown</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>មិនដឹងលទ្ធផល</translation>
    </message>
    <message>
      <source>Sending…</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>កំពុងផ្ញើ…</translation>
    </message>
    <message>
      <source>Can sell</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>អាចលក់</translation>
    </message>
    <message>
      <source>Cash available</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ប្រាក់ប្រើបាន</translation>
    </message>
    <message>
      <source>Send this unusual order?</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ផ្ញើបញ្ជាខុសធម្មតានេះ?</translation>
    </message>
    <message>
      <source>Send it</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ផ្ញើ</translation>
    </message>
    <message>
      <source>In {names}.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ក្នុង {names}។</translation>
    </message>
    <message>
      <source>An order beyond either bound is sent only once you confirm it. 0 switches a bound off.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>បញ្ជាដែលហួសកម្រិតណាមួយ ផ្ញើបាន លុះត្រាអ្នកបញ្ជាក់។ ដាក់ 0 ដើម្បីបិទកម្រិតនោះ។</translation>
    </message>
    <message>
      <source>Warnings</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ការព្រមាន</translation>
    </message>
    <message>
      <source>Percent from the market</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ភាគរយពីថ្លៃទីផ្សារ</translation>
    </message>
    <message>
      <source>Times the usual trade</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ចំនួនដងនៃទំហំធម្មតា</translation>
    </message>
    <message>
      <source>auction</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Time and sales</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ប្រវត្តិជួញដូរ</translation>
    </message>
    <message>
      <source>Today's trades in the selected security will appear here.</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ការជួញដូរថ្ងៃនេះ នៃមូលបត្រដែលបានជ្រើស នឹងបង្ហាញនៅទីនេះ។</translation>
    </message>
    <message>
      <source>Taker</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>អ្នកផ្ដើម</translation>
    </message>
    <message>
      <source>Earlier trades</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ការជួញដូរមុនៗ</translation>
    </message>
    <message>
      <source>No trades yet today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ថ្ងៃនេះមិនទាន់មានការជួញដូរទេ</translation>
    </message>
    <message>
      <source>All {count:,} of today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ថ្ងៃនេះទាំង {count:,}</translation>
    </message>
    <message>
      <source>The latest {count:,}</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>{count:,} ចុងក្រោយ</translation>
    </message>
    <message>
      <source>Watchlist</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>បញ្ជីតាមដាន</translation>
    </message>
    <message>
      <source>New watchlist…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>បញ្ជីតាមដានថ្មី…</translation>
    </message>
    <message>
      <source>Change it…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>កែបញ្ជី…</translation>
    </message>
    <message>
      <source>Delete it</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>លុបបញ្ជី</translation>
    </message>
    <message>
      <source>Lists</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>បញ្ជី</translation>
    </message>
    <message>
      <source>Tick the securities that it shows.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>ធីកមូលបត្រ ដែលត្រូវបង្ហាញ។</translation>
    </message>
    <message>
      <source>Give it a name and at least one security.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>សូមដាក់ឈ្មោះ និងជ្រើសមូលបត្រ យ៉ាងតិចមួយ។</translation>
    </message>
    <message>
      <source>Trade</source>
      <comment>the workspace</comment>
      <extracomment>ui/trade/workspace.py</extracomment>
      <translation>ជួញដូរ</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>ui/widgets/dialogs.py</extracomment>
      <translation>ថយក្រោយ</translation>
    </message>
    <message>
      <source>{kinds};;All files (*)</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>{kinds};;គ្រប់ឯកសារ (*)</translation>
    </message>
    <message>
      <source>Choose one from the list.</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>សូមជ្រើសមួយពីបញ្ជី។</translation>
    </message>
    <message>
      <source>{symbol} is not listed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} មិនបានចុះបញ្ជីទេ</translation>
    </message>
    <message>
      <source>There is no open order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានបញ្ជារង់ចាំ {order} ទេ</translation>
    </message>
    <message>
      <source>There is no order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានបញ្ជា {order} ទេ</translation>
    </message>
    <message>
      <source>There is no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានគណនី {account} ទេ</translation>
    </message>
    <message>
      <source>There is no firm {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានក្រុមហ៊ុន {name} ទេ</translation>
    </message>
    <message>
      <source>Your firm has no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ក្រុមហ៊ុនអ្នក គ្មានគណនី {account} ទេ</translation>
    </message>
    <message>
      <source>The id {order} is already in use</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>លេខ {order} ប្រើរួចហើយ</translation>
    </message>
    <message>
      <source>There is no trade {order} that can still be corrected</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានការជួញដូរ {order} ដែលនៅអាចកែតម្រូវបានទេ</translation>
    </message>
    <message>
      <source>{account} is not an own account of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} មិនមែនជាគណនីផ្ទាល់ របស់ {name} ទេ</translation>
    </message>
    <message>
      <source>{symbol} is delisted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} ត្រូវបានលុបពីបញ្ជី</translation>
    </message>
    <message>
      <source>{symbol} is suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} ត្រូវបានព្យួរ</translation>
    </message>
    <message>
      <source>New orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មិនទទួលបញ្ជាថ្មី ក្នុងវគ្គ {state} ទេ</translation>
    </message>
    <message>
      <source>You cannot amend orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មិនអាចកែបញ្ជា ក្នុងវគ្គ {state} ទេ</translation>
    </message>
    <message>
      <source>You cannot cancel orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មិនអាចបោះបង់បញ្ជា ក្នុងវគ្គ {state} ទេ</translation>
    </message>
    <message>
      <source>{feature} orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មិនទទួលបញ្ជា {feature} ក្នុងវគ្គ {state} ទេ</translation>
    </message>
    <message>
      <source>OPG orders are taken only in the opening call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា OPG ទទួលតែក្នុង វគ្គដេញថ្លៃបើក</translation>
    </message>
    <message>
      <source>{subject} is already halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} ត្រូវបានផ្អាករួចហើយ</translation>
    </message>
    <message>
      <source>{subject} is already suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} ត្រូវបានព្យួររួចហើយ</translation>
    </message>
    <message>
      <source>{subject} is not halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} មិនត្រូវបានផ្អាកទេ</translation>
    </message>
    <message>
      <source>{subject} is not in a call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} មិននៅក្នុងវគ្គដេញថ្លៃទេ</translation>
    </message>
    <message>
      <source>The market is closed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ទីផ្សារបានបិទ</translation>
    </message>
    <message>
      <source>Orders are not taken until the instructor starts the clock</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មិនទទួលបញ្ជាទេ ទាល់តែគ្រូ ចាប់ផ្ដើមនាឡិកា</translation>
    </message>
    <message>
      <source>{feature} orders are not offered here</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ទីនេះគ្មានបញ្ជា {feature} ទេ</translation>
    </message>
    <message>
      <source>{feature} orders cannot be {other} orders</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា {feature} មិនអាចជាបញ្ជា {other} ទេ</translation>
    </message>
    <message>
      <source>Only a block order has a contra firm or a trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មានតែបញ្ជាដុំទេ ដែលមានក្រុមហ៊ុនដៃគូ ឬលេខសម្គាល់ជួញដូរ</translation>
    </message>
    <message>
      <source>This venue has no {feature}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ផ្សារនេះគ្មាន {feature} ទេ</translation>
    </message>
    <message>
      <source>Only market operations may do this</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>មានតែផ្នែកប្រតិបត្តិការ ទើបធ្វើបាន</translation>
    </message>
    <message>
      <source>Market operations have stopped the orders of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ផ្នែកប្រតិបត្តិការ បានបញ្ឈប់បញ្ជារបស់ {name}</translation>
    </message>
    <message>
      <source>A viewer can only watch</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>អ្នកមើល អាចត្រឹមតែមើល</translation>
    </message>
    <message>
      <source>{feature} orders are not yours to {action}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>អ្នកគ្មានសិទ្ធិ {action} បញ្ជា {feature} ទេ</translation>
    </message>
    <message>
      <source>An auction to {side} {symbol} is running; join its other side</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការដេញថ្លៃដើម្បី{side} {symbol} កំពុងដំណើរការ; សូមចូលភាគីម្ខាងទៀត</translation>
    </message>
    <message>
      <source>Your firm has no notice from the exchange of an auction to {side} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ក្រុមហ៊ុនរបស់អ្នកគ្មានដំណឹងពីផ្សារ អំពីការដេញថ្លៃដើម្បី{side} {symbol} ទេ</translation>
    </message>
    <message>
      <source>Trades have not reached the {limit} limit on {days} trading days running</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការជួញដូរ មិនបានប៉ះកម្រិត{limit} {days} ថ្ងៃជួញដូរជាប់គ្នាទេ</translation>
    </message>
    <message>
      <source>A block order needs its contra firm and its trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជាដុំ ត្រូវមានក្រុមហ៊ុនដៃគូ និងលេខសម្គាល់ជួញដូរ</translation>
    </message>
    <message>
      <source>There is no contra firm {contra}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានក្រុមហ៊ុនដៃគូ {contra} ទេ</translation>
    </message>
    <message>
      <source>The ex-date, {expire}, has already begun</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ថ្ងៃផុតសិទ្ធិ {expire} បានចាប់ផ្ដើមហើយ</translation>
    </message>
    <message>
      <source>Applications for this trade closed at {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការស្នើលើការជួញដូរនេះ បានបិទនៅ {expire}</translation>
    </message>
    <message>
      <source>A {tif} order takes an expiry date</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា {tif} ត្រូវមានថ្ងៃផុតកំណត់</translation>
    </message>
    <message>
      <source>A GTT order takes an expiry time</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា GTT ត្រូវមានម៉ោងផុតកំណត់</translation>
    </message>
    <message>
      <source>{tif} orders take no expiry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា {tif} មិនដាក់ពេលផុតកំណត់ទេ</translation>
    </message>
    <message>
      <source>{expire} has passed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} កន្លងផុតហើយ</translation>
    </message>
    <message>
      <source>No trading is left on or before {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានពេលជួញដូរនៅសល់ ត្រឹម {expire} ទេ</translation>
    </message>
    <message>
      <source>{expire} is after {latest}, which is {days} days from entry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} ហួស {latest} ដែលជា {days} ថ្ងៃ ពីថ្ងៃដាក់បញ្ជា</translation>
    </message>
    <message>
      <source>The quantity must be at least 1, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បរិមាណត្រូវយ៉ាងតិច 1 មិនមែន {qty:,} ទេ</translation>
    </message>
    <message>
      <source>{qty:,} is above the largest quantity, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} លើសបរិមាណអតិបរមា {most:,}</translation>
    </message>
    <message>
      <source>{qty:,} is not a multiple of the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} មិនមែនជាពហុគុណ នៃឡូត៍ {lot:,} ទេ</translation>
    </message>
    <message>
      <source>{qty:,} is not above the {filled:,} already filled</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} មិនលើស {filled:,} ដែលផ្គូផ្គងរួចទេ</translation>
    </message>
    <message>
      <source>{qty:,} is above your firm's largest order, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} លើសបញ្ជាអតិបរមា របស់ក្រុមហ៊ុនអ្នក {most:,}</translation>
    </message>
    <message>
      <source>A value of {needed:,} is above your firm's limit of {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>តម្លៃ {needed:,} លើសកម្រិត របស់ក្រុមហ៊ុនអ្នក {most:,}</translation>
    </message>
    <message>
      <source>{qty:,} is below the smallest block, {least:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} តិចជាងបញ្ជាដុំអប្បបរមា {least:,}</translation>
    </message>
    <message>
      <source>An odd lot is below the lot of {lot:,}, and {qty:,} is not</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ឡូត៍សេស ត្រូវតិចជាងឡូត៍ {lot:,} តែ {qty:,} មិនតិចជាងទេ</translation>
    </message>
    <message>
      <source>The auction is for {whole:,}, all or none, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការដេញថ្លៃនេះ សម្រាប់ {whole:,} ទាំងអស់ឬគ្មាន មិនមែន {qty:,} ទេ</translation>
    </message>
    <message>
      <source>The minimum fill must be from 1 to {qty:,}, not {min_qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការផ្គូផ្គងអប្បបរមា ត្រូវពី 1 ដល់ {qty:,} មិនមែន {min_qty:,} ទេ</translation>
    </message>
    <message>
      <source>Showing {display:,} of {qty:,} is not above {share}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការបង្ហាញ {display:,} ក្នុង {qty:,} មិនលើស {share} ទេ</translation>
    </message>
    <message>
      <source>Showing {display:,} is off the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ការបង្ហាញ {display:,} មិនត្រូវនឹងឡូត៍ {lot:,} ទេ</translation>
    </message>
    <message>
      <source>{price:,} is not a multiple of the tick of {tick:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} មិនមែនជាពហុគុណ នៃឯកតាថ្លៃ {tick:,} ទេ</translation>
    </message>
    <message>
      <source>{price:,} is above today's upper limit of {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} ខ្ពស់ជាងកម្រិតលើថ្ងៃនេះ {upper:,}</translation>
    </message>
    <message>
      <source>{price:,} is below today's lower limit of {lower:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} ទាបជាងកម្រិតក្រោមថ្ងៃនេះ {lower:,}</translation>
    </message>
    <message>
      <source>A price is above 0 and at most {most:,}, unlike {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ថ្លៃត្រូវធំជាង 0 និងមិនលើស {most:,} មិនមែន {price:,} ទេ</translation>
    </message>
    <message>
      <source>Only the closing price, {close:,}, trades now, not {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ឥឡូវជួញដូរបាន តែថ្លៃបិទ {close:,} មិនមែន {price:,} ទេ</translation>
    </message>
    <message>
      <source>No valid price lies from {lower:,} to {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គ្មានថ្លៃត្រឹមត្រូវ ពី {lower:,} ដល់ {upper:,} ទេ</translation>
    </message>
    <message>
      <source>{price:,} does not meet the auction's price of {asked:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} មិនដល់ថ្លៃ នៃការដេញថ្លៃ {asked:,} ទេ</translation>
    </message>
    <message>
      <source>{price:,} does not beat the standing {standing:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} មិនល្អជាងថ្លៃនាំមុខ {standing:,} ទេ</translation>
    </message>
    <message>
      <source>The last price, {last:,}, has already reached the stop of {stop:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ថ្លៃចុងក្រោយ {last:,} បានដល់ថ្លៃបញ្ឈប់ {stop:,} ហើយ</translation>
    </message>
    <message>
      <source>A post-only order at {price:,} would trade at once</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជា តែដាក់រង់ចាំ ថ្លៃ {price:,} នឹងផ្គូផ្គងភ្លាម</translation>
    </message>
    <message>
      <source>{account} has {available:,} {symbol} available to sell, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} អាចលក់ {symbol} បាន {available:,} មិនមែន {needed:,} ទេ</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} អាចដក {symbol} បាន {available:,} មិនមែន {needed:,} ទេ</translation>
    </message>
    <message>
      <source>This would leave {account} short of {needed:,} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>វានឹងធ្វើឱ្យ {account} ខ្វះ {needed:,} {symbol}</translation>
    </message>
    <message>
      <source>This would overdraw {account} by {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>វានឹងធ្វើឱ្យ {account} ខ្វះប្រាក់ {needed:,}</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} in cash, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} អាចដកប្រាក់បាន {available:,} មិនមែន {needed:,} ទេ</translation>
    </message>
    <message>
      <source>The order needs {needed:,} with its fee, and {account} has {available:,} available</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>បញ្ជាត្រូវការ {needed:,} រួមទាំងកម្រៃ តែ {account} ប្រើបាន {available:,}</translation>
    </message>
    <message>
      <source>{symbol} has no upper limit, so no cash can cover a market buy; give a price</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} គ្មានកម្រិតលើ ដូច្នេះសាច់ប្រាក់ មិនអាចធានា បញ្ជាទិញទីផ្សារទេ; សូមដាក់ថ្លៃ</translation>
    </message>
    <message>
      <source>Foreign accounts have room for {room:,} more {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>គណនីបរទេស អាចទិញ {symbol} បាន {room:,} ទៀត មិនមែន {needed:,} ទេ</translation>
    </message>
    <message>
      <source>{name} already exists</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{name} មានរួចហើយ</translation>
    </message>
    <message>
      <source>see</source>
      <extracomment>exchange_core/feeds/queries/books.py, in a refusal</extracomment>
      <translation>មើល</translation>
    </message>
    <message>
      <source>practice clock</source>
      <extracomment>exchange_core/sequencer/clock.py, in a refusal</extracomment>
      <translation>នាឡិកាហាត់</translation>
    </message>
    <message>
      <source>dynamic limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>កម្រិតចល័ត</translation>
    </message>
    <message>
      <source>freezing of limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>ការបង្កកកម្រិត</translation>
    </message>
    <message>
      <source>notices of all-or-none auctions</source>
      <extracomment>exchange_core/venue/orders/all_or_none.py, in a refusal</extracomment>
      <translation>ដំណឹងនៃការដេញថ្លៃ AON</translation>
    </message>
    <message>
      <source>Resting</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>រង់ចាំ</translation>
    </message>
    <message>
      <source>made into stop</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>ដែលប្ដូរជាបញ្ឈប់</translation>
    </message>
    <message>
      <source>Regular</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>ធម្មតា</translation>
    </message>
    <message>
      <source>Odd-lot</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>ឡូត៍សេស</translation>
    </message>
    <message>
      <source>Minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>ផ្គូផ្គងអប្បបរមា</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>បញ្ឈប់</translation>
    </message>
    <message>
      <source>Post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>តែដាក់រង់ចាំ</translation>
    </message>
    <message>
      <source>minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>ផ្គូផ្គងអប្បបរមា</translation>
    </message>
    <message>
      <source>iceberg</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Iceberg</translation>
    </message>
    <message>
      <source>stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>បញ្ឈប់</translation>
    </message>
    <message>
      <source>post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>តែដាក់រង់ចាំ</translation>
    </message>
    <message>
      <source>static</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>ថេរ</translation>
    </message>
    <message>
      <source>dynamic</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>ចល័ត</translation>
    </message>
    <message>
      <source>Market summary</source>
      <extracomment>a report</extracomment>
      <translation>សង្ខេបទីផ្សារ</translation>
    </message>
    <message>
      <source>Trades by member</source>
      <extracomment>a report</extracomment>
      <translation>ការជួញដូរតាមសមាជិក</translation>
    </message>
    <message>
      <source>Orders by member</source>
      <extracomment>a report</extracomment>
      <translation>បញ្ជាតាមសមាជិក</translation>
    </message>
    <message>
      <source>Net settlement obligations</source>
      <extracomment>a report</extracomment>
      <translation>កាតព្វកិច្ចទូទាត់សុទ្ធ</translation>
    </message>
    <message>
      <source>Audit trail</source>
      <extracomment>a report</extracomment>
      <translation>កំណត់ត្រាសវនកម្ម</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>a report</extracomment>
      <translation>ពេល</translation>
    </message>
    <message>
      <source>Who</source>
      <extracomment>a report</extracomment>
      <translation>អ្នកធ្វើ</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>a report</extracomment>
      <translation>សកម្មភាព</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>a report</extracomment>
      <translation>លម្អិត</translation>
    </message>
    <message>
      <source>Why</source>
      <extracomment>a report</extracomment>
      <translation>មូលហេតុ</translation>
    </message>
    <message>
      <source>Sides</source>
      <extracomment>a report</extracomment>
      <translation>ភាគី</translation>
    </message>
    <message>
      <source>Bought</source>
      <extracomment>a report</extracomment>
      <translation>បានទិញ</translation>
    </message>
    <message>
      <source>Sold</source>
      <extracomment>a report</extracomment>
      <translation>បានលក់</translation>
    </message>
    <message>
      <source>Fees reversed</source>
      <extracomment>a report</extracomment>
      <translation>កម្រៃសងវិញ</translation>
    </message>
    <message>
      <source>Net shares</source>
      <extracomment>a report</extracomment>
      <translation>ហ៊ុនសុទ្ធ</translation>
    </message>
    <message>
      <source>Firm's net cash</source>
      <extracomment>a report</extracomment>
      <translation>ប្រាក់សុទ្ធក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>a report</extracomment>
      <translation>ដល់កំណត់</translation>
    </message>
    <message>
      <source>Members pay</source>
      <extracomment>a report</extracomment>
      <translation>សមាជិកបង់</translation>
    </message>
    <message>
      <source>Members receive</source>
      <extracomment>a report</extracomment>
      <translation>សមាជិកទទួល</translation>
    </message>
    <message>
      <source>Corrected</source>
      <extracomment>a report</extracomment>
      <translation>បានកែតម្រូវ</translation>
    </message>
    <message>
      <source>Former account</source>
      <extracomment>a report</extracomment>
      <translation>គណនីចាស់</translation>
    </message>
    <message>
      <source>Refusal</source>
      <extracomment>a report</extracomment>
      <translation>ការបដិសេធ</translation>
    </message>
    <message>
      <source>High</source>
      <extracomment>a report</extracomment>
      <translation>ខ្ពស់</translation>
    </message>
    <message>
      <source>Low</source>
      <extracomment>a report</extracomment>
      <translation>ទាប</translation>
    </message>
    <message>
      <source>Last</source>
      <extracomment>a report</extracomment>
      <translation>ចុងក្រោយ</translation>
    </message>
    <message>
      <source>Change %</source>
      <extracomment>a report</extracomment>
      <translation>ប្រែប្រួល %</translation>
    </message>
    <message>
      <source>Index change %</source>
      <extracomment>a report</extracomment>
      <translation>សន្ទស្សន៍ប្រែប្រួល %</translation>
    </message>
    <message>
      <source>Tape</source>
      <extracomment>a report</extracomment>
      <translation>ប្រវត្តិជួញដូរ</translation>
    </message>
    <message>
      <source>securities</source>
      <extracomment>what is imported</extracomment>
      <translation>មូលបត្រ</translation>
    </message>
    <message>
      <source>accounts</source>
      <extracomment>what is imported</extracomment>
      <translation>គណនី</translation>
    </message>
    <message>
      <source>users</source>
      <extracomment>what is imported</extracomment>
      <translation>អ្នកប្រើ</translation>
    </message>
    <message>
      <source>holidays</source>
      <extracomment>what is imported</extracomment>
      <translation>ថ្ងៃឈប់សម្រាក</translation>
    </message>
    <message>
      <source>orders</source>
      <extracomment>what is imported</extracomment>
      <translation>បញ្ជា</translation>
    </message>
    <message>
      <source>enter</source>
      <extracomment>Action</extracomment>
      <translation>ដាក់</translation>
    </message>
    <message>
      <source>amend</source>
      <extracomment>Action</extracomment>
      <translation>កែ</translation>
    </message>
    <message>
      <source>cancel</source>
      <extracomment>Action</extracomment>
      <translation>បោះបង់</translation>
    </message>
    <message>
      <source>open</source>
      <extracomment>AlertStatus</extracomment>
      <translation>សកម្ម</translation>
    </message>
    <message>
      <source>escalated</source>
      <extracomment>AlertStatus</extracomment>
      <translation>បានបញ្ជូនទៅថ្នាក់លើ</translation>
    </message>
    <message>
      <source>closed</source>
      <extracomment>AlertStatus</extracomment>
      <translation>បានបិទ</translation>
    </message>
    <message>
      <source>order</source>
      <extracomment>ActivityKind</extracomment>
      <translation>បញ្ជា</translation>
    </message>
    <message>
      <source>trade</source>
      <extracomment>ActivityKind</extracomment>
      <translation>ជួញដូរ</translation>
    </message>
    <message>
      <source>stands</source>
      <extracomment>SideStatus</extracomment>
      <translation>មានសុពលភាព</translation>
    </message>
    <message>
      <source>claimed</source>
      <extracomment>SideStatus</extracomment>
      <translation>បានស្នើកែ</translation>
    </message>
    <message>
      <source>declined</source>
      <extracomment>SideStatus</extracomment>
      <translation>បានបដិសេធ</translation>
    </message>
    <message>
      <source>taken_over</source>
      <extracomment>SideStatus</extracomment>
      <translation>បានផ្ទេរ</translation>
    </message>
    <message>
      <source>cancelled</source>
      <extracomment>SideStatus</extracomment>
      <translation>បានបោះបង់</translation>
    </message>
    <message>
      <source>split</source>
      <extracomment>ActionKind</extracomment>
      <translation>បំបែកហ៊ុន</translation>
    </message>
    <message>
      <source>dividend</source>
      <extracomment>ActionKind</extracomment>
      <translation>ភាគលាភ</translation>
    </message>
    <message>
      <source>rights</source>
      <extracomment>ActionKind</extracomment>
      <translation>សិទ្ធិ</translation>
    </message>
    <message>
      <source>secondary</source>
      <extracomment>Segment</extracomment>
      <translation>ទីផ្សារទីពីរ</translation>
    </message>
    <message>
      <source>primary</source>
      <extracomment>Segment</extracomment>
      <translation>ទីផ្សារទីមួយ</translation>
    </message>
    <message>
      <source>firm</source>
      <extracomment>Party</extracomment>
      <translation>ក្រុមហ៊ុន</translation>
    </message>
    <message>
      <source>user</source>
      <extracomment>Party</extracomment>
      <translation>អ្នកប្រើ</translation>
    </message>
    <message>
      <source>trader</source>
      <extracomment>Role</extracomment>
      <translation>អ្នកជួញដូរ</translation>
    </message>
    <message>
      <source>supervisor</source>
      <extracomment>Role</extracomment>
      <translation>អ្នកត្រួតពិនិត្យ</translation>
    </message>
    <message>
      <source>instructor</source>
      <extracomment>Role</extracomment>
      <translation>គ្រូ</translation>
    </message>
    <message>
      <source>viewer</source>
      <extracomment>Role</extracomment>
      <translation>អ្នកមើល</translation>
    </message>
    <message>
      <source>opening</source>
      <extracomment>CallKind</extracomment>
      <translation>បើក</translation>
    </message>
    <message>
      <source>scheduled</source>
      <extracomment>CallKind</extracomment>
      <translation>តាមកាលវិភាគ</translation>
    </message>
    <message>
      <source>closing</source>
      <extracomment>CallKind</extracomment>
      <translation>បិទ</translation>
    </message>
    <message>
      <source>re-opening</source>
      <extracomment>CallKind</extracomment>
      <translation>បើកវិញ</translation>
    </message>
    <message>
      <source>lower</source>
      <extracomment>Limit</extracomment>
      <translation>ក្រោម</translation>
    </message>
    <message>
      <source>upper</source>
      <extracomment>Limit</extracomment>
      <translation>លើ</translation>
    </message>
    <message>
      <source>aon</source>
      <extracomment>BookName</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>odd</source>
      <extracomment>BookName</extracomment>
      <translation>សេស</translation>
    </message>
    <message>
      <source>filled</source>
      <extracomment>OrderStatus</extracomment>
      <translation>ផ្គូផ្គងរួច</translation>
    </message>
    <message>
      <source>expired</source>
      <extracomment>OrderStatus</extracomment>
      <translation>ផុតកំណត់</translation>
    </message>
    <message>
      <source>buy</source>
      <extracomment>Side</extracomment>
      <translation>ទិញ</translation>
    </message>
    <message>
      <source>sell</source>
      <extracomment>Side</extracomment>
      <translation>លក់</translation>
    </message>
    <message>
      <source>Pre-Trading</source>
      <extracomment>State</extracomment>
      <translation>មុនបើកផ្សារ</translation>
    </message>
    <message>
      <source>AUCTION</source>
      <extracomment>State</extracomment>
      <translation>ដេញថ្លៃ</translation>
    </message>
    <message>
      <source>Regular Trading</source>
      <extracomment>State</extracomment>
      <translation>ជួញដូរធម្មតា</translation>
    </message>
    <message>
      <source>Break</source>
      <extracomment>State</extracomment>
      <translation>សម្រាក</translation>
    </message>
    <message>
      <source>Trading at Last</source>
      <extracomment>State</extracomment>
      <translation>ជួញដូរតាមថ្លៃបិទ</translation>
    </message>
    <message>
      <source>HALT</source>
      <extracomment>State</extracomment>
      <translation>ផ្អាក</translation>
    </message>
    <message>
      <source>CLOSE</source>
      <extracomment>State</extracomment>
      <translation>បិទផ្សារ</translation>
    </message>
    <message>
      <source>Post Close</source>
      <extracomment>State</extracomment>
      <translation>ក្រោយបិទផ្សារ</translation>
    </message>
    <message>
      <source>HALT AND CLOSE</source>
      <extracomment>State</extracomment>
      <translation>ផ្អាក និងបិទ</translation>
    </message>
    <message>
      <source>unknown symbol</source>
      <extracomment>Reason</extracomment>
      <translation>មិនស្គាល់និមិត្តសញ្ញា</translation>
    </message>
    <message>
      <source>unknown order</source>
      <extracomment>Reason</extracomment>
      <translation>មិនស្គាល់បញ្ជា</translation>
    </message>
    <message>
      <source>wrong account</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសគណនី</translation>
    </message>
    <message>
      <source>duplicate id</source>
      <extracomment>Reason</extracomment>
      <translation>លេខស្ទួន</translation>
    </message>
    <message>
      <source>not tradable</source>
      <extracomment>Reason</extracomment>
      <translation>ជួញដូរមិនបាន</translation>
    </message>
    <message>
      <source>wrong phase</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសវគ្គ</translation>
    </message>
    <message>
      <source>not offered</source>
      <extracomment>Reason</extracomment>
      <translation>មិនមានផ្ដល់ជូន</translation>
    </message>
    <message>
      <source>not permitted</source>
      <extracomment>Reason</extracomment>
      <translation>មិនអនុញ្ញាត</translation>
    </message>
    <message>
      <source>missing contra</source>
      <extracomment>Reason</extracomment>
      <translation>ខ្វះដៃគូ</translation>
    </message>
    <message>
      <source>bad expiry</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសពេលផុតកំណត់</translation>
    </message>
    <message>
      <source>bad quantity</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសបរិមាណ</translation>
    </message>
    <message>
      <source>bad display</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសបរិមាណបង្ហាញ</translation>
    </message>
    <message>
      <source>bad tick</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសឯកតាថ្លៃ</translation>
    </message>
    <message>
      <source>outside limits</source>
      <extracomment>Reason</extracomment>
      <translation>ក្រៅកម្រិត</translation>
    </message>
    <message>
      <source>not better</source>
      <extracomment>Reason</extracomment>
      <translation>ថ្លៃមិនល្អជាង</translation>
    </message>
    <message>
      <source>bad stop</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសថ្លៃបញ្ឈប់</translation>
    </message>
    <message>
      <source>would trade</source>
      <extracomment>Reason</extracomment>
      <translation>នឹងផ្គូផ្គងភ្លាម</translation>
    </message>
    <message>
      <source>insufficient shares</source>
      <extracomment>Reason</extracomment>
      <translation>ហ៊ុនមិនគ្រប់</translation>
    </message>
    <message>
      <source>insufficient cash</source>
      <extracomment>Reason</extracomment>
      <translation>សាច់ប្រាក់មិនគ្រប់</translation>
    </message>
    <message>
      <source>foreign limit</source>
      <extracomment>Reason</extracomment>
      <translation>កម្រិតបរទេស</translation>
    </message>
    <message>
      <source>bad setup</source>
      <extracomment>Reason</extracomment>
      <translation>ខុសការកំណត់</translation>
    </message>
    <message>
      <source>equity</source>
      <extracomment>SecurityClass</extracomment>
      <translation>មូលបត្រកម្មសិទ្ធិ</translation>
    </message>
    <message>
      <source>government bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>សញ្ញាបណ្ណរដ្ឋ</translation>
    </message>
    <message>
      <source>corporate bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>សញ្ញាបណ្ណសាជីវកម្ម</translation>
    </message>
    <message>
      <source>bond etf</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ETF សញ្ញាបណ្ណ</translation>
    </message>
    <message>
      <source>equity fund</source>
      <extracomment>SecurityClass</extracomment>
      <translation>មូលនិធិភាគហ៊ុន</translation>
    </message>
    <message>
      <source>warrant</source>
      <extracomment>SecurityClass</extracomment>
      <translation>វ៉ារ៉ង់</translation>
    </message>
    <message>
      <source>opening call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>វគ្គដេញថ្លៃបើក</translation>
    </message>
    <message>
      <source>morning session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>វគ្គព្រឹក</translation>
    </message>
    <message>
      <source>midday break</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>សម្រាកថ្ងៃត្រង់</translation>
    </message>
    <message>
      <source>afternoon call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>វគ្គដេញថ្លៃរសៀល</translation>
    </message>
    <message>
      <source>afternoon session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>វគ្គរសៀល</translation>
    </message>
    <message>
      <source>closing call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>វគ្គដេញថ្លៃបិទ</translation>
    </message>
    <message>
      <source>at the closing price only</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>តែតាមថ្លៃបិទ</translation>
    </message>
    <message>
      <source>Trade id</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>លេខសម្គាល់ជួញដូរ</translation>
    </message>
    <message>
      <source>call 1 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 1 នៃ 6</translation>
    </message>
    <message>
      <source>call 2 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 2 នៃ 6</translation>
    </message>
    <message>
      <source>call 3 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 3 នៃ 6</translation>
    </message>
    <message>
      <source>call 4 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 4 នៃ 6</translation>
    </message>
    <message>
      <source>call 5 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 5 នៃ 6</translation>
    </message>
    <message>
      <source>call 6 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>វគ្គទី 6 នៃ 6</translation>
    </message>
    <message>
      <source>Base price</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>ថ្លៃមូលដ្ឋាន</translation>
    </message>
    <message>
      <source>Expected</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>ថ្លៃរំពឹងទុក</translation>
    </message>
    <message>
      <source>All-share index</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>សន្ទស្សន៍ភាគហ៊ុនរួម</translation>
    </message>
    <message>
      <source>housekeeping by market operations</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ការរៀបចំដោយផ្នែកប្រតិបត្តិការ</translation>
    </message>
    <message>
      <source>continuous matching</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ការផ្គូផ្គងបន្ត</translation>
    </message>
    <message>
      <source>closing price publication</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ការផ្សាយថ្លៃបិទ</translation>
    </message>
    <message>
      <source>cancellations only</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>បោះបង់បានប៉ុណ្ណោះ</translation>
    </message>
    <message>
      <source>call 1 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 1 នៃ 7</translation>
    </message>
    <message>
      <source>call 2 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 2 នៃ 7</translation>
    </message>
    <message>
      <source>call 3 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 3 នៃ 7</translation>
    </message>
    <message>
      <source>call 4 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 4 នៃ 7</translation>
    </message>
    <message>
      <source>call 5 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 5 នៃ 7</translation>
    </message>
    <message>
      <source>call 6 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 6 នៃ 7</translation>
    </message>
    <message>
      <source>call 7 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>វគ្គទី 7 នៃ 7</translation>
    </message>
    <message>
      <source>Facsimile reference</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>លេខយោងទូរសារ</translation>
    </message>
  </context>
</TS>
