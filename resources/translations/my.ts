<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="my" sourcelanguage="en">
  <context>
    <name>Openbell</name>
    <message>
      <source>Catching up with the venue</source>
      <extracomment>terminal/connection/base.py</extracomment>
      <translation>အိတ်ချိန်းမှ အချက်အလက် ရယူနေသည်</translation>
    </message>
    <message>
      <source>Embedded venue</source>
      <extracomment>terminal/connection/embedded.py</extracomment>
      <translation>စက်တွင်း အိတ်ချိန်း</translation>
    </message>
    <message>
      <source>lesson</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>သင်ခန်းစာ</translation>
    </message>
    <message>
      <source>class</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>အတန်း</translation>
    </message>
    <message>
      <source>practice</source>
      <extracomment>terminal/connection/markets.py</extracomment>
      <translation>လေ့ကျင့်</translation>
    </message>
    <message>
      <source>Replay · read-only</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>ပြန်ပြ · ကြည့်ရန်သာ</translation>
    </message>
    <message>
      <source>replay</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>ပြန်ပြ</translation>
    </message>
    <message>
      <source>shared practice</source>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>စုပေါင်း လေ့ကျင့်</translation>
    </message>
    <message>
      <source>live</source>
      <comment>a real market</comment>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>အမှန်တကယ်</translation>
    </message>
    <message>
      <source>Icebergs' hidden parts count too. On what can be seen:</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Iceberg ဝှက်ထားပိုင်းများလည်း ပါဝင်သည်။ မြင်ရသမျှအရ -</translation>
    </message>
    <message>
      <source>No bid reaches an offer, so nothing would trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ဝယ်ဈေးနှင့် ရောင်းဈေး မဆုံ၍ အရောင်းအဝယ် မဖြစ်နိုင်ပါ။</translation>
    </message>
    <message>
      <source>A halt kept these orders from the closing auction, so they met at the close.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ယာယီရပ်မှုကြောင့် ဤအော်ဒါများ အပိတ်လေလံ မဝင်ရဘဲ ဈေးပိတ်ချိန်တွင် တွဲမိသည်။</translation>
    </message>
    <message>
      <source>Only market orders meet, so they trade at the last price, {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ပေါက်ဈေး အော်ဒါများသာ ဆုံ၍ နောက်ဆုံးဈေး {price} ဖြင့် တွဲသည်။</translation>
    </message>
    <message>
      <source>More can trade at {price} than at any other price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{price} တွင် အခြားဈေးများထက် ပိုတွဲနိုင်သည်{article}။</translation>
    </message>
    <message>
      <source>Step {count} picks the price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>အဆင့် {count} က ဈေးရွေးသည်{article}။</translation>
    </message>
    <message>
      <source>You have {orders} in it.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>သင့် {orders} ပါဝင်သည်။</translation>
    </message>
    <message>
      <source>{count:,} more order</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>နောက်ထပ် အော်ဒါ {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} more orders</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>နောက်ထပ် အော်ဒါ {count:,} ခု</translation>
    </message>
    <message>
      <source>The price and volume would stay.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ဈေးနှင့် ပမာဏ မပြောင်းပါ။</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade, still at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ထိုအခါ {price} ဖြင့်ပင် {qty:,} တွဲမည်။</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ထိုအခါ {price} ဖြင့် {qty:,} တွဲမည်။</translation>
    </message>
    <message>
      <source>{order} did not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} မတွဲခဲ့ပါ။</translation>
    </message>
    <message>
      <source>{order} would not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} တွဲမည်မဟုတ်ပါ။</translation>
    </message>
    <message>
      <source>{order} filled in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} အပြည့် တွဲခဲ့သည်။</translation>
    </message>
    <message>
      <source>{order} would fill in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} အပြည့် တွဲမည်။</translation>
    </message>
    <message>
      <source>{order} filled {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} မှ {filled:,} တွဲခဲ့သည်။</translation>
    </message>
    <message>
      <source>{order} would fill {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} မှ {filled:,} တွဲမည်။</translation>
    </message>
    <message>
      <source>Your buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>သင့်အဝယ် {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>Your sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>သင့်အရောင်း {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>The ticket's buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ပုံစံပါ အဝယ် {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>The ticket's sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ပုံစံပါ အရောင်း {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>market</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ပေါက်ဈေး</translation>
    </message>
    <message>
      <source>{lowest} to {highest}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{lowest} မှ {highest}</translation>
    </message>
    <message>
      <source>the last price, {last}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>နောက်ဆုံးဈေး {last}</translation>
    </message>
    <message>
      <source>the {reference_name}, {ref}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{reference_name} {ref}</translation>
    </message>
    <message>
      <source>Most volume ({volume:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ပမာဏ အများဆုံး ({volume:,})</translation>
    </message>
    <message>
      <source>Least left over ({surplus:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>အကျန် အနည်းဆုံး ({surplus:,})</translation>
    </message>
    <message>
      <source>Buyers are left over at each, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ဈေးတိုင်းတွင် အဝယ်ကျန်၍ အမြင့်ဆုံးဈေး</translation>
    </message>
    <message>
      <source>Sellers are left over at each, so the lowest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ဈေးတိုင်းတွင် အရောင်းကျန်၍ အနိမ့်ဆုံးဈေး</translation>
    </message>
    <message>
      <source>Every better-priced order must fill</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ဈေးပိုကောင်းသော အော်ဒါတိုင်း တွဲရမည်</translation>
    </message>
    <message>
      <source>Each side at the price itself must fill in part</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>ထိုဈေးရှိ နှစ်ဖက်လုံး တစ်စိတ်တစ်ပိုင်း တွဲရမည်</translation>
    </message>
    <message>
      <source>The nearest to {anchor}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{anchor} နှင့် အနီးဆုံး</translation>
    </message>
    <message>
      <source>There is no last price, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>နောက်ဆုံးဈေး မရှိ၍ အမြင့်ဆုံးဈေး</translation>
    </message>
    <message>
      <source>Like: {examples}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>ဥပမာ: {examples}</translation>
    </message>
    <message>
      <source>{verb} is not a command. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} သည် အမိန့် မဟုတ်ပါ။ {hint}</translation>
    </message>
    <message>
      <source>{verb} is not a command or a symbol. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} သည် အမိန့် သို့မဟုတ် သင်္ကေတ မဟုတ်ပါ။ {hint}</translation>
    </message>
    <message>
      <source>Give a price, or `market`: {example}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>ဈေး သို့မဟုတ် `market` ထည့်ပါ: {example}</translation>
    </message>
    <message>
      <source>{word} clashes with an earlier word</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{word} သည် ရှေ့စကားလုံးနှင့် ဆန့်ကျင်သည်</translation>
    </message>
    <message>
      <source>No open order matches.</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>ကိုက်ညီသော အော်ဒါကျန် မရှိပါ။</translation>
    </message>
    <message>
      <source>Orders accepted</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>လက်ခံသော အော်ဒါ</translation>
    </message>
    <message>
      <source>Trades</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>အရောင်းအဝယ်</translation>
    </message>
    <message>
      <source>Volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ပမာဏ</translation>
    </message>
    <message>
      <source>Auctions that traded</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>တွဲမိသော လေလံ</translation>
    </message>
    <message>
      <source>Halts</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ယာယီရပ်မှု</translation>
    </message>
    <message>
      <source>Circuit breakers tripped</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ဘရိတ်ကာ ကျမှု</translation>
    </message>
    <message>
      <source>Stopped by dynamic limits</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ရွေ့လျားဘောင်ကြောင့် ရပ်မှု</translation>
    </message>
    <message>
      <source>open</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>အဖွင့်</translation>
    </message>
    <message>
      <source>high</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>မြင့်</translation>
    </message>
    <message>
      <source>high</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>အမြင့်ဆုံး</translation>
    </message>
    <message>
      <source>low</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>နိမ့်</translation>
    </message>
    <message>
      <source>low</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>အနိမ့်ဆုံး</translation>
    </message>
    <message>
      <source>last</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>နောက်ဆုံး</translation>
    </message>
    <message>
      <source>Refusals</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>ငြင်းပယ်မှု</translation>
    </message>
    <message>
      <source>{symbol} volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>{symbol} ပမာဏ</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} above the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} သည် ပေါက်ဈေး {market} ထက် {gap:.1%} မြင့်သည်။</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} below the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} သည် ပေါက်ဈေး {market} ထက် {gap:.1%} နိမ့်သည်။</translation>
    </message>
    <message>
      <source>{qty:,} is {times:,.0f} times today's usual trade.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{qty:,} သည် ယနေ့ ပုံမှန်ပမာဏ၏ {times:,.0f} ဆ ဖြစ်သည်။</translation>
    </message>
    <message>
      <source>{weekday} {day:d} {month}</source>
      <comment>a date</comment>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{month} {day:d} {weekday}</translation>
    </message>
    <message>
      <source>{days:d} d {hours:d} h</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{days:d} ရက် {hours:d} နာရီ</translation>
    </message>
    <message>
      <source>{text} is not a number, like {example:,}</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{text} သည် {example:,} ကဲ့သို့ ဂဏန်း မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>{value} bp</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{value} bp</translation>
    </message>
    <message>
      <source>{done:d} of {tasks:d}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{done:d} / {tasks:d}</translation>
    </message>
    <message>
      <source>Points</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ရမှတ်</translation>
    </message>
    <message>
      <source>Tasks</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>တာဝန်</translation>
    </message>
    <message>
      <source>Profit after fees</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ဝန်ဆောင်ခနုတ် အမြတ်</translation>
    </message>
    <message>
      <source>Against VWAP</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>VWAP နှင့်ယှဉ်</translation>
    </message>
    <message>
      <source>Against arrival</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>အစဈေးနှင့်ယှဉ်</translation>
    </message>
    <message>
      <source>Mean inventory</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ပျမ်းမျှ လက်ကျန်</translation>
    </message>
    <message>
      <source>Alerts</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>သတိပေးချက်</translation>
    </message>
    <message>
      <source>The round is over</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ပွဲစဉ် ပြီးပါပြီ</translation>
    </message>
    <message>
      <source>Waiting to start</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>စရန် စောင့်နေသည်</translation>
    </message>
    <message>
      <source>{left} left</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{left} ကျန်</translation>
    </message>
    <message>
      <source>Paused, {left}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>ခေတ္တရပ်၊ {left}</translation>
    </message>
    <message>
      <source>Order {order_id} accepted: {order}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>အော်ဒါ {order_id} လက်ခံပြီး: {order}။</translation>
    </message>
    <message>
      <source>Filled {qty:,} at {price}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>{price} ဖြင့် {qty:,} တွဲပြီး။</translation>
    </message>
    <message>
      <source>Filled {qty:,} at an average of {value:,.3f}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>ပျမ်းမျှ {value:,.3f} ဖြင့် {qty:,} တွဲပြီး။</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>မရှိ</translation>
    </message>
    <message>
      <source>{symbol} bids: {bids}; asks: {asks}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} အဝယ်: {bids}၊ အရောင်း: {asks}</translation>
    </message>
    <message>
      <source>{status}, {filled:,} filled, {open:,} open</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{status}၊ {filled:,} တွဲပြီး၊ {open:,} ကျန်</translation>
    </message>
    <message>
      <source>{symbol} has no all-or-none auction</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} တွင် AON လေလံ မရှိပါ</translation>
    </message>
    <message>
      <source>bid {bid}, offer {ask}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ဝယ်ဈေး {bid}၊ ရောင်းဈေး {ask}</translation>
    </message>
    <message>
      <source>All or none, to {lot}: {prices}; ends at the close on {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>AON၊ {lot}: {prices}၊ {ends} ဈေးပိတ်ချိန် ပြီးမည်</translation>
    </message>
    <message>
      <source>This venue has no index</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ဤဈေးကွက်တွင် ညွှန်းကိန်း မရှိပါ</translation>
    </message>
    <message>
      <source>{name}: {value}, from {previous}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{name}: {previous} မှ {value}</translation>
    </message>
    <message>
      <source>{account} holds {settled:,} {symbol}: {pending_buy:,} pending buy, {pending_sell:,} pending sell, {shadow:,} shadow, {available:,} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} တွင် {symbol} {settled:,} ရှိ: ဝယ်ဆဲ {pending_buy:,}၊ ရောင်းဆဲ {pending_sell:,}၊ ရောင်းတင်ထား {shadow:,}၊ သုံးနိုင် {available:,}</translation>
    </message>
    <message>
      <source>{account} has {settled} in cash: {receivable} receivable, {payable} payable, {fees_owed} in fees, {reserved} reserved, {available} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} တွင် ငွေ {settled} ရှိ: ရရန် {receivable}၊ ပေးရန် {payable}၊ ဝန်ဆောင်ခ {fees_owed}၊ ဖယ်ထား {reserved}၊ သုံးနိုင် {available}</translation>
    </message>
    <message>
      <source>reference</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ရည်ညွှန်းဈေး</translation>
    </message>
    <message>
      <source>lower limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>အောက်ဘောင်</translation>
    </message>
    <message>
      <source>upper limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>အထက်ဘောင်</translation>
    </message>
    <message>
      <source>close</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>အပိတ်</translation>
    </message>
    <message>
      <source>turnover</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ရောင်းဝယ်တန်ဖိုး</translation>
    </message>
    <message>
      <source>volume {volume:,}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>ပမာဏ {volume:,}</translation>
    </message>
    <message>
      <source>indicative {indicative_qty:,} @ {indicative_price} at {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{ends} တွင် ခန့်မှန်း {indicative_qty:,} @ {indicative_price}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} withdrawn: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ၏ ရှယ်ယာအစီအစဉ်ကို ရုပ်သိမ်းသည်: {action}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} announced: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ၏ ရှယ်ယာအစီအစဉ်ကို ကြေညာသည်: {action}</translation>
    </message>
    <message>
      <source>{kind} auction: {deal}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{kind} လေလံ: {deal}</translation>
    </message>
    <message>
      <source>{symbol}: a trade at {price} would breach the {breaker} circuit breaker</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: {price} ဖြင့် တွဲပါက {breaker} ဘရိတ်ကာကို ကျော်မည်</translation>
    </message>
    <message>
      <source>{symbol} closes at {price} ({basis})</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} အပိတ်ဈေး {price} ({basis})</translation>
    </message>
    <message>
      <source>Market: {label}, to re-open at {time}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ဈေးကွက်: {label}၊ {time} တွင် ပြန်ဖွင့်မည်</translation>
    </message>
    <message>
      <source>Market: {label}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ဈေးကွက်: {label}</translation>
    </message>
    <message>
      <source>{symbol} is {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: {cause}</translation>
    </message>
    <message>
      <source>{symbol}, until {time}: {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}၊ {time} အထိ: {cause}</translation>
    </message>
    <message>
      <source>{symbol} ex-date: {action}; the base price is {base}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ခံစားခွင့်ပြတ်ရက်: {action}၊ အခြေခံဈေး {base}</translation>
    </message>
    <message>
      <source>{symbol}: holdings and unsettled trades are scaled, {after:,} for {before:,}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: ပိုင်ဆိုင်မှုနှင့် မရှင်းရသေးသော အရောင်းအဝယ်များကို ရှယ်ယာ {before:,} လျှင် {after:,} နှုန်းဖြင့် ညှိသည်</translation>
    </message>
    <message>
      <source>The index closes at {value}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ညွှန်းကိန်း {value} ဖြင့် ပိတ်သည်</translation>
    </message>
    <message>
      <source>Listed {symbol} at {ref}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ကို {ref} ဖြင့် စာရင်းတင်ပြီး</translation>
    </message>
    <message>
      <source>Opened account {account}: {owner}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>အကောင့် {account} ဖွင့်ပြီး: {owner}</translation>
    </message>
    <message>
      <source>Deposited {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{account} သို့ {symbol} {qty:,} သွင်းပြီး</translation>
    </message>
    <message>
      <source>Withdrew {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{account} မှ {symbol} {qty:,} ထုတ်ပြီး</translation>
    </message>
    <message>
      <source>{firm} pays {rate} from now on</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} သည် ယခုမှစ၍ {rate} ပေးရမည်</translation>
    </message>
    <message>
      <source>the usual fees</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ပုံမှန် ဝန်ဆောင်ခ</translation>
    </message>
    <message>
      <source>{firm} pays fees of {amount}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} က ဝန်ဆောင်ခ {amount} ပေးသည်</translation>
    </message>
    <message>
      <source>order {order_id}</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>အော်ဒါ {order_id}</translation>
    </message>
    <message>
      <source>order {order_id} ({client_id})</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>အော်ဒါ {order_id} ({client_id})</translation>
    </message>
    <message>
      <source>For {firm} alone: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} အတွက်သာ: {text}</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>ကြေညာချက်: {text}</translation>
    </message>
    <message>
      <source>{firm}'s notice of an all-or-none auction of {symbol} has ended</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} ၏ {symbol} AON လေလံ ကြေညာချက် ပြီးဆုံးပြီ</translation>
    </message>
    <message>
      <source>{firm} may start an all-or-none auction to {side} {qty:,} {symbol}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} သည် {symbol} {qty:,} {side}ရန် AON လေလံ စတင်နိုင်သည်</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can send no orders until this is lifted</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>အရေးပေါ်ပိတ်: မရုပ်သိမ်းမချင်း {party} {name} အော်ဒါ မတင်နိုင်ပါ</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can trade again</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>အရေးပေါ်ပိတ်: {party} {name} ပြန်လည် ရောင်းဝယ်နိုင်ပြီ</translation>
    </message>
    <message>
      <source>{day} is declared a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} ကို ပိတ်ရက်အဖြစ် ကြေညာသည်</translation>
    </message>
    <message>
      <source>{day} is no longer a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} သည် ပိတ်ရက် မဟုတ်တော့ပါ</translation>
    </message>
    <message>
      <source>Phases on {day} start at {starts}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} ၏ အချိန်ပိုင်းများ {starts} တွင် စမည်</translation>
    </message>
    <message>
      <source>The terms of {symbol} have changed; see its rules</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} ၏ သတ်မှတ်ချက် ပြောင်းသည်၊ စည်းမျဉ်းကို ကြည့်ပါ</translation>
    </message>
    <message>
      <source>{firm} applies to take the {side} side of trade {number} into {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} က အရောင်းအဝယ် {number} ၏ {side} ဘက်ကို {account} သို့ လွှဲယူရန် လျှောက်သည်</translation>
    </message>
    <message>
      <source>The application for trade {number} is declined</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>အရောင်းအဝယ် {number} အတွက် လျှောက်ထားချက်ကို ပယ်ချသည်</translation>
    </message>
    <message>
      <source>The {side} side of trade {number} moves from {former} to {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ၏ {side} ဘက်ကို {former} မှ {account} သို့ လွှဲသည်</translation>
    </message>
    <message>
      <source>{moved}, with {compensation} in compensation</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{moved}၊ လျော်ကြေး {compensation}</translation>
    </message>
    <message>
      <source>Trade {number} is cancelled: {deal}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ပယ်ဖျက်ပြီး: {deal}</translation>
    </message>
    <message>
      <source>{symbol} no longer has a last price</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} တွင် နောက်ဆုံးဈေး မရှိတော့ပါ</translation>
    </message>
    <message>
      <source>The last price of {symbol} is revised to {price}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} ၏ နောက်ဆုံးဈေးကို {price} သို့ ပြင်ဆင်သည်</translation>
    </message>
    <message>
      <source>by the trader</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ရောင်းဝယ်သူက</translation>
    </message>
    <message>
      <source>by market operations</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ဈေးကွက်စီမံဌာနက</translation>
    </message>
    <message>
      <source>as it could not be filled</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>မတွဲနိုင်သဖြင့်</translation>
    </message>
    <message>
      <source>as cash no longer covers it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ငွေမလောက်တော့သဖြင့်</translation>
    </message>
    <message>
      <source>at the dynamic limit</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ရွေ့လျားဘောင်တွင်</translation>
    </message>
    <message>
      <source>as the link was lost</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>လိုင်းပြတ်သဖြင့်</translation>
    </message>
    <message>
      <source>as a better order replaced it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ပိုကောင်းသော အော်ဒါ ဝင်လာသဖြင့်</translation>
    </message>
    <message>
      <source>to prevent a self-trade</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ကိုယ့်ချင်းတွဲမှု တားရန်</translation>
    </message>
    <message>
      <source>for a corporate action</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ရှယ်ယာအစီအစဉ်ကြောင့်</translation>
    </message>
    <message>
      <source>Accepted {name} for {account}: {order}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{account} အတွက် {name} လက်ခံပြီး: {order}</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it keeps its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name} ကို {order} သို့ ပြင်ပြီး၊ အလှည့် မပျက်ပါ</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it loses its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name} ကို {order} သို့ ပြင်ပြီး၊ အလှည့် ပျက်သည်</translation>
    </message>
    <message>
      <source>Cancelled {qty:,} {symbol} of {name} {how}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name} ၏ {symbol} {qty:,} ကို {how} ပယ်ဖျက်ပြီး</translation>
    </message>
    <message>
      <source>Expired {qty:,} {symbol} of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name} ၏ {symbol} {qty:,} သက်တမ်းကုန်</translation>
    </message>
    <message>
      <source>A trade at {price} set off the stop of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{price} ဖြင့် တွဲမှုကြောင့် {name} ၏ Stop စတင်သည်</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} waits for your side</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{firm} ၏ ဘလော့ {trade_id} ({deal}) သင့်ဘက်ကို စောင့်နေသည်</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} no longer waits</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{firm} ၏ ဘလော့ {trade_id} ({deal}) မစောင့်တော့ပါ</translation>
    </message>
    <message>
      <source>Refused: {why}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ငြင်းပယ်: {why}</translation>
    </message>
    <message>
      <source>buyer's fee {buy_fee}, seller's {sell_fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>ဝန်ဆောင်ခ ဝယ်သူ {buy_fee}၊ ရောင်းသူ {sell_fee}</translation>
    </message>
    <message>
      <source>Trade {number}: {deal}; {buy} buys from {sell}; {fees}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>အရောင်းအဝယ် {number}: {deal}၊ {buy} က {sell} ထံမှ ဝယ်၊ {fees}</translation>
    </message>
    <message>
      <source>Bought {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>အော်ဒါ {order_id} ဖြင့် {deal} ဝယ်ပြီး၊ ဝန်ဆောင်ခ {fee}</translation>
    </message>
    <message>
      <source>Sold {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>အော်ဒါ {order_id} ဖြင့် {deal} ရောင်းပြီး၊ ဝန်ဆောင်ခ {fee}</translation>
    </message>
    <message>
      <source>As a {role} with no account, you can watch but not trade</source>
      <extracomment>terminal/presentation/preview.py</extracomment>
      <translation>အကောင့်မရှိသော {role} ဖြစ်၍ ကြည့်နိုင်သော်လည်း မရောင်းဝယ်နိုင်ပါ</translation>
    </message>
    <message>
      <source>The market</source>
      <extracomment>terminal/presentation/refusal_words.py</extracomment>
      <translation>ဈေးကွက်</translation>
    </message>
    <message>
      <source>Most volume, then least surplus, then pressure, then the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ပမာဏ အများဆုံး၊ ထို့နောက် အကျန် အနည်းဆုံး၊ ဖိအား၊ နောက်ဆုံးဈေး</translation>
    </message>
    <message>
      <source>Most volume, filling all better orders, nearest the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ပမာဏ အများဆုံး၊ ဈေးပိုကောင်းသမျှ တွဲ၊ နောက်ဆုံးဈေးနှင့် အနီးဆုံး</translation>
    </message>
    <message>
      <source>Tick</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဈေးဆင့်</translation>
    </message>
    <message>
      <source>Lot</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>လော့</translation>
    </message>
    <message>
      <source>{count:,} unit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ယူနစ်</translation>
    </message>
    <message>
      <source>{count:,} units</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ယူနစ်</translation>
    </message>
    <message>
      <source>Limit: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ကန့်သတ်ဈေး: {names}</translation>
    </message>
    <message>
      <source>market: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ပေါက်ဈေး: {names}</translation>
    </message>
    <message>
      <source>Orders</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အော်ဒါ</translation>
    </message>
    <message>
      <source>Shows more than {percent} of the order</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အော်ဒါ၏ {percent} ထက် ပိုပြရမည်</translation>
    </message>
    <message>
      <source>Iceberg</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Iceberg</translation>
    </message>
    <message>
      <source>Limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဈေးဘောင်</translation>
    </message>
    <message>
      <source>{bounds}, until the new issue's first trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}၊ စတော့သစ် ပထမဆုံး မတွဲမချင်း</translation>
    </message>
    <message>
      <source>{bounds}, around {ref}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}၊ {ref} ကို အခြေခံ၍</translation>
    </message>
    <message>
      <source>Reached on {days} running, to {last_day}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{last_day} အထိ {days} ဆက်တိုက် ထိခဲ့</translation>
    </message>
    <message>
      <source>{count:,} day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ရက်</translation>
    </message>
    <message>
      <source>{count:,} days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ရက်</translation>
    </message>
    <message>
      <source>{reached}; frozen at {price} to {frozen_until}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{reached}၊ {frozen_until} အထိ {price} တွင် ထိန်းထား</translation>
    </message>
    <message>
      <source>{limit} limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{limit} ဘောင်</translation>
    </message>
    <message>
      <source>Lifted for today</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ယနေ့ ရုပ်သိမ်းထား</translation>
    </message>
    <message>
      <source>Dynamic limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ရွေ့လျားဘောင်</translation>
    </message>
    <message>
      <source>Static breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ပုံသေ ဘရိတ်ကာ</translation>
    </message>
    <message>
      <source>Dynamic breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ရွေ့လျား ဘရိတ်ကာ</translation>
    </message>
    <message>
      <source>no price yet</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဈေး မရှိသေး</translation>
    </message>
    <message>
      <source>Coming</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>လာမည်</translation>
    </message>
    <message>
      <source>Auction price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>လေလံဈေး</translation>
    </message>
    <message>
      <source>Customers first, larger first, in rounds of {sizes}, a half, then the rest</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဖောက်သည် ဦးစွာ၊ ပမာဏကြီး ဦးစွာ၊ အလှည့်လိုက် {sizes}၊ တစ်ဝက်၊ ထို့နောက် အကျန်</translation>
    </message>
    <message>
      <source>At a limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဘောင်ထိလျှင်</translation>
    </message>
    <message>
      <source>VWAP of the last {vwap_minutes} minutes, else of the day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>နောက်ဆုံး {vwap_minutes} မိနစ်၏ VWAP၊ မရှိလျှင် တစ်နေ့တာ၏ VWAP</translation>
    </message>
    <message>
      <source>The last trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>နောက်ဆုံး တွဲဈေး</translation>
    </message>
    <message>
      <source>{basis}; with none, a special quotation</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{basis}၊ မရှိလျှင် အထူးကမ်းလှမ်းဈေး</translation>
    </message>
    <message>
      <source>Closing price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အပိတ်ဈေး</translation>
    </message>
    <message>
      <source>Due at {due:%H:%M} on the settlement day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>စာရင်းရှင်းရက် {due:%H:%M} တွင် ပေးရမည်</translation>
    </message>
    <message>
      <source>Agreed fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>သဘောတူနှုန်း</translation>
    </message>
    <message>
      <source>Fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဝန်ဆောင်ခ</translation>
    </message>
    <message>
      <source>Settlement</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>စာရင်းရှင်း</translation>
    </message>
    <message>
      <source>{days} later</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{days} အကြာ</translation>
    </message>
    <message>
      <source>{count:,} trading day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဈေးဖွင့်ရက် {count:,} ရက်</translation>
    </message>
    <message>
      <source>{count:,} trading days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဈေးဖွင့်ရက် {count:,} ရက်</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အနည်းဆုံး {min_qty:,}၊ ဈေး {prices}</translation>
    </message>
    <message>
      <source>freely</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ကန့်သတ်မဲ့</translation>
    </message>
    <message>
      <source>{text}; keyed in by market operations</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}၊ ဈေးကွက်စီမံဌာနက သွင်းသည်</translation>
    </message>
    <message>
      <source>Blocks</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ဘလော့</translation>
    </message>
    <message>
      <source>Any price; runs {days}; cannot be withdrawn</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ကြိုက်ဈေး၊ {days} ကြာ၊ ရုပ်သိမ်း၍ မရ</translation>
    </message>
    <message>
      <source>{text}; needs the exchange's notice, and at least {min_qty:,}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}၊ အိတ်ချိန်း၏ ကြေညာချက်နှင့် အနည်းဆုံး {min_qty:,} လိုသည်</translation>
    </message>
    <message>
      <source>All or none</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အကုန်မှတွဲ (AON)</translation>
    </message>
    <message>
      <source>Below {lot:,}: limit orders, in continuous trading</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lot:,} အောက်: စဉ်ဆက်မပြတ် ရောင်းဝယ်ချိန်တွင် ကန့်သတ်ဈေး အော်ဒါ</translation>
    </message>
    <message>
      <source>Odd lots</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>လော့မပြည့်</translation>
    </message>
    <message>
      <source>{buy} to buy, {sell} to sell</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>အဝယ် {buy}၊ အရောင်း {sell}</translation>
    </message>
    <message>
      <source>{percent} a side</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>တစ်ဖက်လျှင် {percent}</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>မရှိ</translation>
    </message>
    <message>
      <source>from {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} မှ</translation>
    </message>
    <message>
      <source>above {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} အထက်</translation>
    </message>
    <message>
      <source>up to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{upper} အထိ</translation>
    </message>
    <message>
      <source>below {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{upper} အောက်</translation>
    </message>
    <message>
      <source>{lower} to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} မှ {upper}</translation>
    </message>
    <message>
      <source>from {lower} up</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} နှင့်အထက်</translation>
    </message>
    <message>
      <source>regular</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ပုံမှန်</translation>
    </message>
    <message>
      <source>block</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ဘလော့</translation>
    </message>
    <message>
      <source>all or none</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>အကုန်မှတွဲ</translation>
    </message>
    <message>
      <source>odd lot</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>လော့မပြည့်</translation>
    </message>
    <message>
      <source>firm {firm}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ကုမ္ပဏီ {firm}</translation>
    </message>
    <message>
      <source>own account</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ကိုယ်ပိုင်အကောင့်</translation>
    </message>
    <message>
      <source>customer</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ဖောက်သည်</translation>
    </message>
    <message>
      <source>investor {investor_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရင်းနှီးမြှုပ်နှံသူ {investor_id}</translation>
    </message>
    <message>
      <source>foreign</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>နိုင်ငံခြား</translation>
    </message>
    <message>
      <source>stop at {stop}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Stop ဈေး {stop}</translation>
    </message>
    <message>
      <source>post only</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>တင်ရုံသာ</translation>
    </message>
    <message>
      <source>at least {min_qty:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>အနည်းဆုံး {min_qty:,}</translation>
    </message>
    <message>
      <source>showing {display:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{display:,} ပြ</translation>
    </message>
    <message>
      <source>with {contra} as {trade_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{contra} နှင့်၊ အမှတ် {trade_id}</translation>
    </message>
    <message>
      <source>{tif} to {expiry}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{tif} {expiry} အထိ</translation>
    </message>
    <message>
      <source>stock dividend</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာ အမြတ်ဝေစု</translation>
    </message>
    <message>
      <source>rights issue</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာသစ် ဝယ်ခွင့်</translation>
    </message>
    <message>
      <source>{name} at {price}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{name} @ {price}</translation>
    </message>
    <message>
      <source>1 share becomes {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာ 1 မှ {after:,} ဖြစ်မည်</translation>
    </message>
    <message>
      <source>{before:,} shares become {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာ {before:,} မှ {after:,} ဖြစ်မည်</translation>
    </message>
    <message>
      <source>ex-date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ခံစားခွင့်ပြတ်ရက် {day}</translation>
    </message>
    <message>
      <source>record date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>မှတ်တမ်းရက် {day}</translation>
    </message>
    <message>
      <source>An all-or-none auction to {side} {qty:,} {symbol} is announced, and has not started</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{symbol} {qty:,} {side}ရန် AON လေလံကို ကြေညာထားပြီး မစတင်သေးပါ</translation>
    </message>
    <message>
      <source>now 1 share, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာအစီအစဉ်အပြီး ယခု ရှယ်ယာ 1</translation>
    </message>
    <message>
      <source>now {qty:,} shares, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ရှယ်ယာအစီအစဉ်အပြီး ယခု ရှယ်ယာ {qty:,}</translation>
    </message>
    <message>
      <source>Trade {number}, {when}: {deal} for {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>အရောင်းအဝယ် {number}၊ {when}: {account} အတွက် {deal}</translation>
    </message>
    <message>
      <source>Claimed for {claimed_for}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{claimed_for} သို့ လျှောက်ထား</translation>
    </message>
    <message>
      <source>Taken over by {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{account} က လွှဲယူပြီး</translation>
    </message>
    <message>
      <source>Claim declined</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>လျှောက်လွှာ ပယ်ချ</translation>
    </message>
    <message>
      <source>delisted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>စာရင်းပယ်ပြီး</translation>
    </message>
    <message>
      <source>suspended</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ဆိုင်းငံ့ထား</translation>
    </message>
    <message>
      <source>halted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ယာယီရပ်ထား</translation>
    </message>
    <message>
      <source>halted until {when}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{when} အထိ ယာယီရပ်</translation>
    </message>
    <message>
      <source>{kind} call, extension {extensions}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{kind} လေလံချိန်၊ အချိန်တိုး {extensions}</translation>
    </message>
    <message>
      <source>{kind} call</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{kind} လေလံချိန်</translation>
    </message>
    <message>
      <source>below band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>ဘောင်အောက်</translation>
    </message>
    <message>
      <source>above band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>ဘောင်အထက်</translation>
    </message>
    <message>
      <source>Connecting</source>
      <extracomment>terminal/state/terminal.py</extracomment>
      <translation>ချိတ်ဆက်နေသည်</translation>
    </message>
    <message>
      <source>Making a practice market, with a few days of trading behind it…</source>
      <extracomment>ui/app.py</extracomment>
      <translation>ရက်အနည်းငယ် ရောင်းဝယ်ထားပြီးသော လေ့ကျင့်ဈေးကွက် ပြုလုပ်နေသည်…</translation>
    </message>
    <message>
      <source>Openbell cannot start</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Openbell မစတင်နိုင်ပါ</translation>
    </message>
    <message>
      <source>Something went wrong in the window; your orders are safe. See {log_file}</source>
      <extracomment>ui/app.py</extracomment>
      <translation>ဝင်းဒိုးတွင် အမှားဖြစ်သည်၊ သင့်အော်ဒါများ မထိခိုက်ပါ။ {log_file} ကို ကြည့်ပါ</translation>
    </message>
    <message>
      <source>Auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>လေလံ</translation>
    </message>
    <message>
      <source>Day</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ရက်</translation>
    </message>
    <message>
      <source>View of the auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>လေလံ မြင်ကွင်း</translation>
    </message>
    <message>
      <source>Table</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ဇယား</translation>
    </message>
    <message>
      <source>Rounds</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>အလှည့်</translation>
    </message>
    <message>
      <source>Demand and supply</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ဝယ်လိုအားနှင့် ရောင်းလိုအား</translation>
    </message>
    <message>
      <source>Curves</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>မျဉ်းကွေး</translation>
    </message>
    <message>
      <source>No auction to explain</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>ရှင်းပြရန် လေလံ မရှိပါ</translation>
    </message>
    <message>
      <source>Each call appears here as it runs. Pick a day to see its past auctions.</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>လေလံချိန်တိုင်းကို ဤနေရာတွင် ပြမည်။ ယခင်လေလံများ ကြည့်ရန် ရက်ရွေးပါ။</translation>
    </message>
    <message>
      <source>{qty:,} traded at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{price} ဖြင့် {qty:,} တွဲခဲ့</translation>
    </message>
    <message>
      <source>{qty:,} would trade at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{price} ဖြင့် {qty:,} တွဲမည်</translation>
    </message>
    <message>
      <source>Nothing would trade yet</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>တွဲစရာ မရှိသေး</translation>
    </message>
    <message>
      <source>The call now running</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>လက်ရှိ လေလံ</translation>
    </message>
    <message>
      <source>{time} · {qty:,} at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{time} · {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>Cumulative quantities</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>စုစုပေါင်း အရေအတွက်</translation>
    </message>
    <message>
      <source>No limit order waits.</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ကန့်သတ်ဈေး အော်ဒါ မရှိပါ။</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ဈေး</translation>
    </message>
    <message>
      <source>Demand</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ဝယ်လိုအား</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ရောင်းလိုအား</translation>
    </message>
    <message>
      <source>Left over</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>အကျန်</translation>
    </message>
    <message>
      <source>{qty:,} B</source>
      <comment>buyers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} ဝယ်</translation>
    </message>
    <message>
      <source>{qty:,} S</source>
      <comment>sellers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} ရောင်း</translation>
    </message>
    <message>
      <source>Allocation by rounds</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>အလှည့်လိုက် ခွဲဝေမှု</translation>
    </message>
    <message>
      <source>Half</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>တစ်ဝက်</translation>
    </message>
    <message>
      <source>Rest</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>အကျန်</translation>
    </message>
    <message>
      <source>Order</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>အော်ဒါ</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ပမာဏ</translation>
    </message>
    <message>
      <source>Gets</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ရရှိ</translation>
    </message>
    <message>
      <source>Yours</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>သင့်ဟာ</translation>
    </message>
    <message>
      <source>Member</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>အဖွဲ့ဝင်</translation>
    </message>
    <message>
      <source>Customer</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>ဖောက်သည်</translation>
    </message>
    <message>
      <source>Curve</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>မျဉ်းကွေး</translation>
    </message>
    <message>
      <source>Cumulative depth</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>စုပေါင်း ဈေးအနက်</translation>
    </message>
    <message>
      <source>Solid: all that is bid at a price or above. Dashed: all offered at it or below.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>မျဉ်းပြည့်: ထိုဈေးနှင့်အထက် အဝယ်အားလုံး။ မျဉ်းပြတ်: ထိုဈေးနှင့်အောက် အရောင်းအားလုံး။</translation>
    </message>
    <message>
      <source>The book's cumulative depth will appear here.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>စုပေါင်း ဈေးအနက်ကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Heatmap</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>အပူပြပုံ</translation>
    </message>
    <message>
      <source>Stronger colour: more resting. ▲ bought, ▼ sold, ◆ auction.</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>အရောင်ရင့်လျှင် အော်ဒါများသည်။ ▲ ဝယ်၊ ▼ ရောင်း၊ ◆ လေလံ။</translation>
    </message>
    <message>
      <source>1m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1m</translation>
    </message>
    <message>
      <source>5m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>5m</translation>
    </message>
    <message>
      <source>15m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>15m</translation>
    </message>
    <message>
      <source>1h</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1h</translation>
    </message>
    <message>
      <source>1d</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1d</translation>
    </message>
    <message>
      <source>Chart</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>ဂရပ်</translation>
    </message>
    <message>
      <source>Candles and volume will appear with the first trade.</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>ပထမဆုံး တွဲပြီးလျှင် ဖယောင်းတိုင်ဂရပ်နှင့် ပမာဏကို ပြမည်။</translation>
    </message>
    <message>
      <source>VWAP {vwap}</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>VWAP {vwap}</translation>
    </message>
    <message>
      <source>Admit students</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>သင်တန်းသား လက်ခံရန်</translation>
    </message>
    <message>
      <source>They choose Class &gt; Join a class, and type the address, the code and a name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>အတန်း &gt; အတန်းဝင်ရန် ကို ရွေးပြီး လိပ်စာ၊ ကုဒ်နှင့် အမည် ရိုက်ရမည်။</translation>
    </message>
    <message>
      <source>Make a join code</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ဝင်ကုဒ် ထုတ်ရန်</translation>
    </message>
    <message>
      <source>Other computers on this network</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ဤကွန်ရက်ရှိ အခြားကွန်ပျူတာများ</translation>
    </message>
    <message>
      <source>This computer only</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ဤကွန်ပျူတာသာ</translation>
    </message>
    <message>
      <source>Open to</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ဝင်ခွင့်</translation>
    </message>
    <message>
      <source>Port</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Port</translation>
    </message>
    <message>
      <source>10 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>၁၀ မိနစ်</translation>
    </message>
    <message>
      <source>30 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>၃၀ မိနစ်</translation>
    </message>
    <message>
      <source>2 hours</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>၂ နာရီ</translation>
    </message>
    <message>
      <source>Admit nobody new</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>လူသစ် လက်မခံရန်</translation>
    </message>
    <message>
      <source>One name a line. Leave it empty to admit any name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>တစ်ကြောင်းလျှင် အမည်တစ်ခု။ အားလုံး လက်ခံရန် အလွတ်ထားပါ။</translation>
    </message>
    <message>
      <source>The code lasts</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>ကုဒ်သက်တမ်း</translation>
    </message>
    <message>
      <source>Roster</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>အမည်စာရင်း</translation>
    </message>
    <message>
      <source>Read a roster…</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>အမည်စာရင်း ဖတ်ရန်…</translation>
    </message>
    <message>
      <source>Lists (*.csv *.xlsx *.txt)</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>စာရင်းများ (*.csv *.xlsx *.txt)</translation>
    </message>
    <message>
      <source>Learn a lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>သင်ခန်းစာ လေ့လာရန်</translation>
    </message>
    <message>
      <source>You trade alone among simulated traders, at your own pace.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>အတုရောင်းဝယ်သူများကြား ကိုယ့်နှုန်းနှင့်ကိုယ် တစ်ဦးတည်း ရောင်းဝယ်ရမည်။</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>Teach a class</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>အတန်း သင်ရန်</translation>
    </message>
    <message>
      <source>The clock waits until you start it. Admit the students first.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>သင်မစမချင်း နာရီ ရပ်နေမည်။ သင်တန်းသားများကို အရင် လက်ခံပါ။</translation>
    </message>
    <message>
      <source>Another lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>အခြား သင်ခန်းစာ</translation>
    </message>
    <message>
      <source>This round ends. The students come along to the new one.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ဤပွဲစဉ် ပြီးမည်။ သင်တန်းသားများ ပွဲစဉ်သစ်သို့ ပါလာမည်။</translation>
    </message>
    <message>
      <source>Your own lesson file…</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ကိုယ်ပိုင် သင်ခန်းစာဖိုင်…</translation>
    </message>
    <message>
      <source>Lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>သင်ခန်းစာ</translation>
    </message>
    <message>
      <source>Lessons (*.toml)</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>သင်ခန်းစာများ (*.toml)</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>{minutes} မိနစ်</translation>
    </message>
    <message>
      <source>as a supervisor</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>ကြီးကြပ်သူအဖြစ်</translation>
    </message>
    <message>
      <source>Debrief: {title}</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>သုံးသပ်ချက်: {title}</translation>
    </message>
    <message>
      <source>Security</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>စတော့</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>ပိတ်ရန်</translation>
    </message>
    <message>
      <source>▲ you bought    ▼ you sold</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>▲ သင်ဝယ်    ▼ သင်ရောင်း</translation>
    </message>
    <message>
      <source>Debrief</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>သုံးသပ်ချက်</translation>
    </message>
    <message>
      <source>Projector – Openbell</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ပရိုဂျက်တာ – Openbell</translation>
    </message>
    <message>
      <source>Profit</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>အမြတ်</translation>
    </message>
    <message>
      <source>Full screen</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>မျက်နှာပြင်အပြည့်</translation>
    </message>
    <message>
      <source>Close the projector</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>ပရိုဂျက်တာ ပိတ်ရန်</translation>
    </message>
    <message>
      <source>Class &gt; Join a class: {address}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>အတန်း &gt; အတန်းဝင်ရန်: {address}</translation>
    </message>
    <message>
      <source>Fingerprint
{fingerprint}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>လက်ဗွေ
{fingerprint}</translation>
    </message>
    <message>
      <source>Restart the round?</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပွဲစဉ် ပြန်စမလား။</translation>
    </message>
    <message>
      <source>Every account starts afresh. Export this round's marks first if you want them.</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>အကောင့်တိုင်း အသစ်ပြန်စမည်။ ဤပွဲစဉ်၏ အမှတ်များ လိုလျှင် အရင် ထုတ်ယူပါ။</translation>
    </message>
    <message>
      <source>Restart</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပြန်စရန်</translation>
    </message>
    <message>
      <source>Round</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပွဲစဉ်</translation>
    </message>
    <message>
      <source>Admit students…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>သင်တန်းသား လက်ခံ…</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>စရန်</translation>
    </message>
    <message>
      <source>Restart the round…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပွဲစဉ် ပြန်စ…</translation>
    </message>
    <message>
      <source>Another lesson…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>အခြား သင်ခန်းစာ…</translation>
    </message>
    <message>
      <source>Projector</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပရိုဂျက်တာ</translation>
    </message>
    <message>
      <source>Pause</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ခေတ္တရပ်</translation>
    </message>
    <message>
      <source>Resume</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ပြန်ဖွင့်</translation>
    </message>
    <message>
      <source>at {directions} for {minutes:d} min more</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{directions} တွင် နောက် {minutes:d} မိနစ်</translation>
    </message>
    <message>
      <source>No join code is open</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ဝင်ကုဒ် ဖွင့်မထားပါ</translation>
    </message>
    <message>
      <source>{here} of {students} here</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{students} အနက် {here} ရောက်</translation>
    </message>
    <message>
      <source>{count:,} student</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>သင်တန်းသား {count:,} ဦး</translation>
    </message>
    <message>
      <source>{count:,} students</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>သင်တန်းသား {count:,} ဦး</translation>
    </message>
    <message>
      <source>awaited: {names}</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>စောင့်ဆဲ: {names}</translation>
    </message>
    <message>
      <source>(not hosted)</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>(မမျှဝေထား)</translation>
    </message>
    <message>
      <source>Market makers</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ဈေးကွက်ဖန်တီးသူ</translation>
    </message>
    <message>
      <source>Noise</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ကျပန်း</translation>
    </message>
    <message>
      <source>Momentum</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ဈေးလိုက်</translation>
    </message>
    <message>
      <source>Informed</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>သတင်းသိ</translation>
    </message>
    <message>
      <source>Volatility, %</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>အတက်အကျ၊ %</translation>
    </message>
    <message>
      <source>News and simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>သတင်းနှင့် အတုရောင်းဝယ်သူများ</translation>
    </message>
    <message>
      <source>A headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>သတင်းခေါင်းစဉ်</translation>
    </message>
    <message>
      <source>Headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ခေါင်းစဉ်</translation>
    </message>
    <message>
      <source>To everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>အားလုံးသို့</translation>
    </message>
    <message>
      <source>To those selected</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ရွေးထားသူများသို့</translation>
    </message>
    <message>
      <source>Who hears it</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ကြားရမည့်သူ</translation>
    </message>
    <message>
      <source>How far the value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>တန်ဖိုး ရွေ့မည့်ပမာဏ</translation>
    </message>
    <message>
      <source>Send</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ပို့ရန်</translation>
    </message>
    <message>
      <source>Value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>တန်ဖိုးအရွေ့</translation>
    </message>
    <message>
      <source>This lesson has no simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ဤသင်ခန်းစာတွင် အတုရောင်းဝယ်သူ မပါပါ</translation>
    </message>
    <message>
      <source>Hidden value {value}</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ဝှက်တန်ဖိုး {value}</translation>
    </message>
    <message>
      <source>Adjusted. The students are not told.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ချိန်ပြီး။ သင်တန်းသားများကို အသိမပေးပါ။</translation>
    </message>
    <message>
      <source>Type a headline, or say how far the value moves.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ခေါင်းစဉ် သို့မဟုတ် တန်ဖိုး ရွေ့မည့်ပမာဏ ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Select students in the table first.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ဇယားမှ သင်တန်းသား အရင်ရွေးပါ။</translation>
    </message>
    <message>
      <source>Sent to {students}.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>{students} သို့ ပို့ပြီး။</translation>
    </message>
    <message>
      <source>everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>အားလုံး</translation>
    </message>
    <message>
      <source>Moved.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>ရွှေ့ပြီး။</translation>
    </message>
    <message>
      <source>Answer</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>အဖြေ</translation>
    </message>
    <message>
      <source>Only your first answer counts</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ပထမအဖြေကိုသာ ယူမည်</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ပြီး</translation>
    </message>
    <message>
      <source>Wrong</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>မှား</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>လုပ်ရန်</translation>
    </message>
    <message>
      <source>Start the lesson</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>သင်ခန်းစာ စရန်</translation>
    </message>
    <message>
      <source>Start again</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ပြန်စရန်</translation>
    </message>
    <message>
      <source>Brief</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>ညွှန်ကြားချက်</translation>
    </message>
    <message>
      <source>{points} points</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>{points} မှတ်</translation>
    </message>
    <message>
      <source>Students</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်တန်းသား</translation>
    </message>
    <message>
      <source>Nobody has joined yet. Choose Admit students to get a join code.</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>မည်သူမျှ မဝင်သေးပါ။ ဝင်ကုဒ်ရရန် သင်တန်းသား လက်ခံ ကို ရွေးပါ။</translation>
    </message>
    <message>
      <source>Rank</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အဆင့်</translation>
    </message>
    <message>
      <source>Student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်တန်းသား</translation>
    </message>
    <message>
      <source>Link</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>လိုင်း</translation>
    </message>
    <message>
      <source>here</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ရှိ</translation>
    </message>
    <message>
      <source>away</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>မရှိ</translation>
    </message>
    <message>
      <source>vs VWAP</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>VWAP ယှဉ်</translation>
    </message>
    <message>
      <source>vs arrival</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အစဈေးယှဉ်</translation>
    </message>
    <message>
      <source>Inventory</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>လက်ကျန်</translation>
    </message>
    <message>
      <source>Export marks…</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အမှတ် ထုတ်ယူ…</translation>
    </message>
    <message>
      <source>Release the name</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အမည် လွှတ်ရန်</translation>
    </message>
    <message>
      <source>Let this student come back from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ဤသင်တန်းသားကို အခြားကွန်ပျူတာမှ ပြန်ဝင်ခွင့် ပြုရန်</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>{name} သိမ်းပြီး</translation>
    </message>
    <message>
      <source>{student} may now join from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>{student} အခြားကွန်ပျူတာမှ ဝင်နိုင်ပြီ</translation>
    </message>
    <message>
      <source>Select a student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်တန်းသား ရွေးပါ</translation>
    </message>
    <message>
      <source>Student's orders</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်တန်းသား၏ အော်ဒါ</translation>
    </message>
    <message>
      <source>Side</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ဘက်</translation>
    </message>
    <message>
      <source>Symbol</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်္ကေတ</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ပမာဏ</translation>
    </message>
    <message>
      <source>Filled</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>တွဲပြီး</translation>
    </message>
    <message>
      <source>Average</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>ပျမ်းမျှ</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အခြေအနေ</translation>
    </message>
    <message>
      <source>Attributes</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>အသေးစိတ်</translation>
    </message>
    <message>
      <source>Student's position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>သင်တန်းသား၏ လက်ကျန်</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>လက်ကျန်</translation>
    </message>
    <message>
      <source>Class</source>
      <extracomment>ui/classroom/workspace.py</extracomment>
      <translation>အတန်း</translation>
    </message>
    <message>
      <source>Prices under both rulebooks</source>
      <extracomment>ui/compare/chart.py</extracomment>
      <translation>စည်းမျဉ်းနှစ်ခုအောက်ရှိ ဈေးများ</translation>
    </message>
    <message>
      <source>A simulated day</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>အတုနေ့ တစ်ရက်</translation>
    </message>
    <message>
      <source>A scenario</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ဇာတ်ညွှန်း</translation>
    </message>
    <message>
      <source>A LOBSTER file</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>LOBSTER ဖိုင်</translation>
    </message>
    <message>
      <source>Order flows (*.scenario *.csv *.gz)</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>အော်ဒါစီးကြောင်း (*.scenario *.csv *.gz)</translation>
    </message>
    <message>
      <source>Choose a flow and two rulebooks. For a rulebook of your own, type its file's path.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>စီးကြောင်းတစ်ခုနှင့် စည်းမျဉ်းနှစ်ခု ရွေးပါ။ ကိုယ်ပိုင် စည်းမျဉ်းအတွက် ဖိုင်လမ်းကြောင်း ရိုက်ပါ။</translation>
    </message>
    <message>
      <source>Measure</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>တိုင်းတာချက်</translation>
    </message>
    <message>
      <source>First</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ပထမ</translation>
    </message>
    <message>
      <source>Second</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ဒုတိယ</translation>
    </message>
    <message>
      <source>Compare two rulebooks</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>စည်းမျဉ်းနှစ်ခု နှိုင်းယှဉ်ရန်</translation>
    </message>
    <message>
      <source>The figures will appear here.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ကိန်းဂဏန်းများကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ရလဒ်</translation>
    </message>
    <message>
      <source>Choose…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ရွေးရန်…</translation>
    </message>
    <message>
      <source>Order flow</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>အော်ဒါစီးကြောင်း</translation>
    </message>
    <message>
      <source>Compare</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>နှိုင်းယှဉ်</translation>
    </message>
    <message>
      <source>Seed</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Seed</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ဖိုင်</translation>
    </message>
    <message>
      <source>Choose the file.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ဖိုင် ရွေးပါ။</translation>
    </message>
    <message>
      <source>Running the flow under both rulebooks…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>စည်းမျဉ်းနှစ်ခုဖြင့် စမ်းနေသည်…</translation>
    </message>
    <message>
      <source>First, solid: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ပထမ၊ မျဉ်းပြည့်: {name}</translation>
    </message>
    <message>
      <source>Second, dashed: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>ဒုတိယ၊ မျဉ်းပြတ်: {name}</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font}, then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>{script} စာအတွက် ဖောင့် မရှိပါ။ {font} ထည့်သွင်းပြီး Openbell ကို ပြန်ဖွင့်ပါ။</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font} (on Debian and Ubuntu, the package fonts-noto-core), then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>{script} စာအတွက် ဖောင့် မရှိပါ။ {font} (Debian နှင့် Ubuntu တွင် fonts-noto-core) ထည့်သွင်းပြီး Openbell ကို ပြန်ဖွင့်ပါ။</translation>
    </message>
    <message>
      <source>Wash trades</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ဟန်ပြ ရောင်းဝယ်မှု</translation>
    </message>
    <message>
      <source>Spoofing or layering</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အော်ဒါတု တင်ခြင်း</translation>
    </message>
    <message>
      <source>Marking the close</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အပိတ်ဈေး ခြယ်လှယ်မှု</translation>
    </message>
    <message>
      <source>Abnormal price</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ဈေး မူမမှန်</translation>
    </message>
    <message>
      <source>Abnormal volume</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ပမာဏ မူမမှန်</translation>
    </message>
    <message>
      <source>Order-to-trade ratio</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အော်ဒါနှင့် တွဲမှု အချိုး</translation>
    </message>
    <message>
      <source>Suspicious trading will appear here.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>သံသယဖြစ်ဖွယ် ရောင်းဝယ်မှုကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Alert</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>သတိပေးချက်</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အချိန်</translation>
    </message>
    <message>
      <source>Pattern</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ပုံစံ</translation>
    </message>
    <message>
      <source>Firm</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ကုမ္ပဏီ</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အကောင့်</translation>
    </message>
    <message>
      <source>Hide closed</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ပိတ်ပြီး ဝှက်</translation>
    </message>
    <message>
      <source>Close the alert…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အမှုပိတ်…</translation>
    </message>
    <message>
      <source>Escalate…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>တင်ပြ…</translation>
    </message>
    <message>
      <source>Thresholds…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>စံချိန်…</translation>
    </message>
    <message>
      <source>Select an alert to see its evidence.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>အထောက်အထား ကြည့်ရန် သတိပေးချက် ရွေးပါ။</translation>
    </message>
    <message>
      <source>{status} by {user}, {time}: {note}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{user} က {status}၊ {time}: {note}</translation>
    </message>
    <message>
      <source>Escalate</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>တင်ပြရန်</translation>
    </message>
    <message>
      <source>Escalate alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>သတိပေးချက် {number} ကို အထက်သို့ တင်ပြမလား။</translation>
    </message>
    <message>
      <source>Close alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>သတိပေးချက် {number} ကို ပိတ်မလား။</translation>
    </message>
    <message>
      <source>A usual order is the security's recent average. 100 basis points are 1%.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ပုံမှန်အော်ဒါသည် စတော့၏ လတ်တလော ပျမ်းမျှ ဖြစ်သည်။ ၁၀၀ bp သည် ၁% ဖြစ်သည်။</translation>
    </message>
    <message>
      <source>Change the thresholds</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>စံချိန် ပြောင်းရန်</translation>
    </message>
    <message>
      <source>Change</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>ပြောင်းရန်</translation>
    </message>
    <message>
      <source>Alert {number}: {names} in {symbol}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>သတိပေးချက် {number}: {symbol} တွင် {names}</translation>
    </message>
    <message>
      <source>Evidence</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>အထောက်အထား</translation>
    </message>
    <message>
      <source>□ order   × cancel   ● trade   line: price   shaded: episode</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>□ အော်ဒါ   × ပယ်ဖျက်   ● တွဲမှု   မျဉ်း: ဈေး   အရိပ်: ဖြစ်စဉ်</translation>
    </message>
    <message>
      <source>{time} {deed}: {side} {qty:,} at {price}, order {order_id}</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>{time} {deed}: {side} {qty:,} @ {price}၊ အော်ဒါ {order_id}</translation>
    </message>
    <message>
      <source>Audit</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>စိစစ်ရေး</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>အစ</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>အဆုံး</translation>
    </message>
    <message>
      <source>Search who, what, why or outcome…</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>လူ၊ ကိစ္စ၊ အကြောင်း၊ ရလဒ် ရှာရန်…</translation>
    </message>
    <message>
      <source>to</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>အဆုံး</translation>
    </message>
    <message>
      <source>Today's block orders will appear here. A block trades once both sides are in.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ယနေ့ ဘလော့အော်ဒါများကို ဤနေရာတွင် ပြမည်။ နှစ်ဖက်စုံမှ တွဲသည်။</translation>
    </message>
    <message>
      <source>Your id</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>သင့်အမှတ်</translation>
    </message>
    <message>
      <source>Key in a side…</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>တစ်ဖက် သွင်းရန်…</translation>
    </message>
    <message>
      <source>A block needs a security and two accounts.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ဘလော့အတွက် စတော့တစ်ခုနှင့် အကောင့်နှစ်ခု လိုသည်။</translation>
    </message>
    <message>
      <source>Key in one side of a block</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ဘလော့ တစ်ဖက် သွင်းရန်</translation>
    </message>
    <message>
      <source>Enter</source>
      <comment>key in</comment>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>သွင်းရန်</translation>
    </message>
    <message>
      <source>{name} (firm {firm})</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{name} (ကုမ္ပဏီ {firm})</translation>
    </message>
    <message>
      <source>Contra firm</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>တစ်ဖက်ကုမ္ပဏီ</translation>
    </message>
    <message>
      <source>from {lower} to {upper}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{lower} မှ {upper} အထိ</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices} ({article}).</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>အနည်းဆုံး {min_qty:,}၊ ဈေး {prices} ({article})။</translation>
    </message>
    <message>
      <source>Enter the {field}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{field} ထည့်ပါ</translation>
    </message>
    <message>
      <source>Any age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကြာချိန်မရွေး</translation>
    </message>
    <message>
      <source>Before today</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ယနေ့မတိုင်မီ</translation>
    </message>
    <message>
      <source>3 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>၃ ရက်နှင့်အထက်</translation>
    </message>
    <message>
      <source>7 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>၇ ရက်နှင့်အထက်</translation>
    </message>
    <message>
      <source>14 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>၁၄ ရက်နှင့်အထက်</translation>
    </message>
    <message>
      <source>Carried orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ရက်ကူးအော်ဒါ</translation>
    </message>
    <message>
      <source>No open GTC or GTD order matches. They appear here from entry until they end.</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကိုက်ညီသော GTC၊ GTD အော်ဒါကျန် မရှိပါ။ တင်ချိန်မှ ပြီးချိန်အထိ ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>quantity not yet filled</comment>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကျန်</translation>
    </message>
    <message>
      <source>Today's band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ယနေ့ဘောင်</translation>
    </message>
    <message>
      <source>Flag</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>အမှတ်အသား</translation>
    </message>
    <message>
      <source>Age, days</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကြာရက်</translation>
    </message>
    <message>
      <source>All firms</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကုမ္ပဏီအားလုံး</translation>
    </message>
    <message>
      <source>All securities</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>စတော့အားလုံး</translation>
    </message>
    <message>
      <source>GTC and GTD</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>GTC နှင့် GTD</translation>
    </message>
    <message>
      <source>Validity</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>သက်တမ်း</translation>
    </message>
    <message>
      <source>Age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ကြာချိန်</translation>
    </message>
    <message>
      <source>Outside the band only</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>ဘောင်ပြင်သာ</translation>
    </message>
    <message>
      <source>{orders}, {flagged:,} outside the band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{orders}၊ ဘောင်ပြင် {flagged:,}</translation>
    </message>
    <message>
      <source>{count:,} order</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>အော်ဒါ {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>အော်ဒါ {count:,} ခု</translation>
    </message>
    <message>
      <source>Trading control</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ထိန်းချုပ်မှု</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>အကြောင်း</translation>
    </message>
    <message>
      <source>Halt…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ယာယီရပ်…</translation>
    </message>
    <message>
      <source>Resume…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ပြန်ဖွင့်…</translation>
    </message>
    <message>
      <source>Halt and close…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ရပ်၍ပိတ်…</translation>
    </message>
    <message>
      <source>Extend or end a call…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>လေလံချိန် တိုး/ရပ်…</translation>
    </message>
    <message>
      <source>Set the limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဈေးဘောင် သတ်မှတ်…</translation>
    </message>
    <message>
      <source>Dynamic limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ရွေ့လျားဘောင်…</translation>
    </message>
    <message>
      <source>Freeze a limit…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဘောင် ထိန်းထား…</translation>
    </message>
    <message>
      <source>Corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ရှယ်ယာအစီအစဉ်…</translation>
    </message>
    <message>
      <source>Withdraw a corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>အစီအစဉ် ရုပ်သိမ်းရန်…</translation>
    </message>
    <message>
      <source>All-or-none notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>AON ကြေညာချက်…</translation>
    </message>
    <message>
      <source>Notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ကြေညာ…</translation>
    </message>
    <message>
      <source>Market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဈေးကွက်</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>နောက်ထပ်</translation>
    </message>
    <message>
      <source>Its orders can then only be cancelled. With no end, the halt lasts across days.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>၎င်း၏ အော်ဒါများကို ပယ်ဖျက်ရုံသာ ရမည်။ အဆုံးမသတ်မှတ်လျှင် ရက်ကူး၍ ရပ်ထားမည်။</translation>
    </message>
    <message>
      <source>Halt {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{symbol} ယာယီရပ်ရန်</translation>
    </message>
    <message>
      <source>Resume {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{symbol} ပြန်ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>In {everything}, orders can then only be cancelled, at most until the close.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{everything} တွင် အလွန်ဆုံး ဈေးပိတ်ချိန်အထိ အော်ဒါ ပယ်ဖျက်ရုံသာ ရမည်။</translation>
    </message>
    <message>
      <source>Halt the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဈေးကွက် ယာယီရပ်ရန်</translation>
    </message>
    <message>
      <source>if empty, members are told the reason</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>အလွတ်ထားလျှင် အကြောင်းရင်းကို အသိပေးမည်</translation>
    </message>
    <message>
      <source>until it is lifted</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>မရုပ်သိမ်းမချင်း</translation>
    </message>
    <message>
      <source>A timed halt lasts 1 to {max_halt_minutes:,} minutes.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>အချိန်ကိုက် ရပ်မှုသည် ၁ မှ {max_halt_minutes:,} မိနစ် ဖြစ်ရမည်။</translation>
    </message>
    <message>
      <source>Announcement</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ကြေညာချက်</translation>
    </message>
    <message>
      <source>Minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>မိနစ်</translation>
    </message>
    <message>
      <source>Post a notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ကြေညာချက် တင်ရန်</translation>
    </message>
    <message>
      <source>Every member sees it at once.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>အဖွဲ့ဝင်တိုင်း ချက်ချင်း မြင်ရမည်။</translation>
    </message>
    <message>
      <source>Post</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>တင်ရန်</translation>
    </message>
    <message>
      <source>Notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ကြေညာချက်</translation>
    </message>
    <message>
      <source>Resume the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဈေးကွက် ပြန်ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>The day ends now in {everything}: closing prices are set and day orders expire. This cannot be undone. Members are told the reason.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{everything} တွင် ယခု ဈေးပိတ်မည်။ အပိတ်ဈေး သတ်မှတ်ပြီး နေ့ချင်းအော်ဒါများ သက်တမ်းကုန်မည်။ ပြန်ပြင်၍ မရပါ။ အဖွဲ့ဝင်များကို အကြောင်းရင်း အသိပေးမည်။</translation>
    </message>
    <message>
      <source>Halt and close the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>ဈေးကွက် ရပ်၍ပိတ်ရန်</translation>
    </message>
    <message>
      <source>the one security</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>တစ်ခုတည်းသော စတော့</translation>
    </message>
    <message>
      <source>all {count:,} securities</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>စတော့ {count:,} ခုလုံး</translation>
    </message>
    <message>
      <source>In continuous trading, a re-opening call of {minutes} comes first.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>စဉ်ဆက်မပြတ် ရောင်းဝယ်ချိန်ဖြစ်လျှင် ပြန်ဖွင့်လေလံ {minutes} အရင် ပြုလုပ်မည်။</translation>
    </message>
    <message>
      <source>{count:,} minute</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} မိနစ်</translation>
    </message>
    <message>
      <source>{count:,} minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} မိနစ်</translation>
    </message>
    <message>
      <source>Overview</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ခြုံငုံ</translation>
    </message>
    <message>
      <source>{left} left, {qty:,} to trade · {cause}</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>{left} ကျန်၊ {qty:,} တွဲမည် · {cause}</translation>
    </message>
    <message>
      <source>To a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ဘောင်အထိ</translation>
    </message>
    <message>
      <source>To a breaker or dynamic limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ဘရိတ်ကာ/ရွေ့လျားဘောင်အထိ</translation>
    </message>
    <message>
      <source>Turnover</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ရောင်းဝယ်တန်ဖိုး</translation>
    </message>
    <message>
      <source>Call or halt</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>လေလံ/ရပ်</translation>
    </message>
    <message>
      <source>In a call</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>လေလံချိန်</translation>
    </message>
    <message>
      <source>Halted</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ယာယီရပ်</translation>
    </message>
    <message>
      <source>Near a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ဘောင်အနီး</translation>
    </message>
    <message>
      <source>Open alerts</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>သတိပေးချက်ကျန်</translation>
    </message>
    <message>
      <source>Error claims</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>အမှားလျှောက်လွှာ</translation>
    </message>
    <message>
      <source>Connected users</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ချိတ်ထားသူ</translation>
    </message>
    <message>
      <source>None over the network</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>ကွန်ရက်မှ မရှိ</translation>
    </message>
    <message>
      <source>A customer's</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ဖောက်သည်ပိုင်</translation>
    </message>
    <message>
      <source>The firm's own</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ကုမ္ပဏီပိုင်</translation>
    </message>
    <message>
      <source>none: no cash check</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>မထည့်လျှင် ငွေမစစ်</translation>
    </message>
    <message>
      <source>Counts against foreign limits</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>နိုင်ငံခြားသား ကန့်သတ်ချက်တွင် ထည့်တွက်</translation>
    </message>
    <message>
      <source>optional</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>မထည့်လည်းရ</translation>
    </message>
    <message>
      <source>Investor id</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ရင်းနှီးသူအမှတ်</translation>
    </message>
    <message>
      <source>Investor class</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ရင်းနှီးသူအမျိုးအစား</translation>
    </message>
    <message>
      <source>Nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>နိုင်ငံသား</translation>
    </message>
    <message>
      <source>Enter the firm and the account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ကုမ္ပဏီနှင့် အကောင့် ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Kind</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အမျိုးအစား</translation>
    </message>
    <message>
      <source>Opening cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အဖွင့်ငွေ</translation>
    </message>
    <message>
      <source>Foreign</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>နိုင်ငံခြား</translation>
    </message>
    <message>
      <source>Open an account</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အကောင့် ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>A firm that does not exist yet starts with this account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>မရှိသေးသော ကုမ္ပဏီကို ဤအကောင့်ဖြင့် စတင်မည်။</translation>
    </message>
    <message>
      <source>Accounts</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အကောင့်</translation>
    </message>
    <message>
      <source>Accounts will appear here, with their cash.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အကောင့်များနှင့် ငွေကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Owner</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ပိုင်ရှင်</translation>
    </message>
    <message>
      <source>Settled cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ရှင်းပြီးငွေ</translation>
    </message>
    <message>
      <source>Receivable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ရရန်</translation>
    </message>
    <message>
      <source>Payable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ပေးရန်</translation>
    </message>
    <message>
      <source>Fees owed</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ဝန်ဆောင်ခကျန်</translation>
    </message>
    <message>
      <source>Available</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>သုံးနိုင်</translation>
    </message>
    <message>
      <source>Open an account…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အကောင့်ဖွင့်…</translation>
    </message>
    <message>
      <source>Holdings</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ပိုင်ဆိုင်မှု</translation>
    </message>
    <message>
      <source>Move shares…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ရှယ်ယာ သွင်း/ထုတ်…</translation>
    </message>
    <message>
      <source>Move cash…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ငွေ သွင်း/ထုတ်…</translation>
    </message>
    <message>
      <source>no nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>နိုင်ငံသား မဖော်ပြထား</translation>
    </message>
    <message>
      <source>Holdings of {name}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>{name} ၏ ပိုင်ဆိုင်မှု</translation>
    </message>
    <message>
      <source>It holds nothing.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ဘာမျှ မရှိပါ။</translation>
    </message>
    <message>
      <source>Only settled shares that no sale or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အရောင်းနှင့် အော်ဒါကျန်အတွက် မလိုသော ရှင်းပြီး ရှယ်ယာကိုသာ ထုတ်နိုင်သည်။</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>သွင်း/ထုတ်</translation>
    </message>
    <message>
      <source>Move shares of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>{account} ၏ ရှယ်ယာ သွင်း/ထုတ်</translation>
    </message>
    <message>
      <source>Move</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>လွှဲရန်</translation>
    </message>
    <message>
      <source>The amount must be above 0.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ပမာဏသည် ၀ ထက် ကြီးရမည်။</translation>
    </message>
    <message>
      <source>Only settled cash that no purchase, fee or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>အဝယ်၊ ဝန်ဆောင်ခနှင့် အော်ဒါကျန်အတွက် မလိုသော ရှင်းပြီးငွေကိုသာ ထုတ်နိုင်သည်။</translation>
    </message>
    <message>
      <source>Move cash of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>{account} ၏ ငွေ သွင်း/ထုတ်</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ပမာဏ</translation>
    </message>
    <message>
      <source>Deposit</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>သွင်း</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ထုတ်</translation>
    </message>
    <message>
      <source>Holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ပိတ်ရက်</translation>
    </message>
    <message>
      <source>Calendar</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ပြက္ခဒိန်</translation>
    </message>
    <message>
      <source>Holidays to come, and days with other hours, will appear here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>လာမည့် ပိတ်ရက်နှင့် အချိန်ပြောင်း ရက်များကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Date</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ရက်စွဲ</translation>
    </message>
    <message>
      <source>Detail</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>အသေးစိတ်</translation>
    </message>
    <message>
      <source>Add a holiday…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ပိတ်ရက်ထည့်…</translation>
    </message>
    <message>
      <source>Remove it…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ဖယ်ရန်…</translation>
    </message>
    <message>
      <source>Change the hours…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>အချိန်ပြောင်း…</translation>
    </message>
    <message>
      <source>In the rulebook</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>စည်းမျဉ်းပါ</translation>
    </message>
    <message>
      <source>Other hours</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>အချိန်ပြောင်း</translation>
    </message>
    <message>
      <source>Add a holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ပိတ်ရက် ထည့်ရန်</translation>
    </message>
    <message>
      <source>Settlements and expiries move past it.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>စာရင်းရှင်းရက်နှင့် သက်တမ်းကုန်ရက်များ နောက်ဆုတ်မည်။</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ထည့်ရန်</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>အမည်</translation>
    </message>
    <message>
      <source>Trade on {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} တွင် ဈေးဖွင့်မလား။</translation>
    </message>
    <message>
      <source>{detail} is then no holiday here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{detail} သည် ပိတ်ရက် မဟုတ်တော့ပါ။</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ဖယ်ရန်</translation>
    </message>
    <message>
      <source>Restore the usual hours of {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} ကို ပုံမှန်အချိန် ပြန်ထားမလား။</translation>
    </message>
    <message>
      <source>Restore</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>ပြန်ထားရန်</translation>
    </message>
    <message>
      <source>Hours of {day}</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} ၏ အချိန်ဇယား</translation>
    </message>
    <message>
      <source>When each phase starts. Members are told.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>အချိန်ပိုင်းတစ်ခုစီ စချိန်။ အဖွဲ့ဝင်များကို အသိပေးမည်။</translation>
    </message>
    <message>
      <source>Firms</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ကုမ္ပဏီ</translation>
    </message>
    <message>
      <source>Firms will appear here. A firm starts with its first account.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ကုမ္ပဏီများကို ဤနေရာတွင် ပြမည်။ ပထမအကောင့်ဖြင့် ကုမ္ပဏီ စတင်သည်။</translation>
    </message>
    <message>
      <source>Open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါကျန်</translation>
    </message>
    <message>
      <source>Largest order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အကြီးဆုံးအော်ဒါ</translation>
    </message>
    <message>
      <source>Largest value</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အများဆုံးတန်ဖိုး</translation>
    </message>
    <message>
      <source>the rulebook's</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>စည်းမျဉ်းအတိုင်း</translation>
    </message>
    <message>
      <source>Kill switch</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အရေးပေါ်ပိတ်</translation>
    </message>
    <message>
      <source>⚠ engaged</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>⚠ ပိတ်ထား</translation>
    </message>
    <message>
      <source>New firm…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ကုမ္ပဏီသစ်…</translation>
    </message>
    <message>
      <source>Order limits…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါကန့်သတ်…</translation>
    </message>
    <message>
      <source>Agreed fee…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>သဘောတူနှုန်း…</translation>
    </message>
    <message>
      <source>Kill switch…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အရေးပေါ်ပိတ်…</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ကန့်သတ်မဲ့</translation>
    </message>
    <message>
      <source>Order limits of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{firm} ၏ အော်ဒါ ကန့်သတ်ချက်</translation>
    </message>
    <message>
      <source>They bind new orders and amendments.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါသစ်နှင့် ပြင်ဆင်မှုများအပေါ် သက်ရောက်သည်။</translation>
    </message>
    <message>
      <source>Set</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>သတ်မှတ်</translation>
    </message>
    <message>
      <source>Largest quantity</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အများဆုံး အရေအတွက်</translation>
    </message>
    <message>
      <source>the rulebook's; like 0.25%</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>စည်းမျဉ်းအတိုင်း၊ ဥပမာ 0.25%</translation>
    </message>
    <message>
      <source>Agreed fee of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{firm} ၏ သဘောတူနှုန်း</translation>
    </message>
    <message>
      <source>One rate on each side of every trade.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အရောင်းအဝယ်တိုင်း၏ တစ်ဖက်စီအတွက် နှုန်းတစ်ခုတည်း။</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>နှုန်း</translation>
    </message>
    <message>
      <source>its {orders}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>၎င်း၏ {orders}</translation>
    </message>
    <message>
      <source>{count:,} open order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါကျန် {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါကျန် {count:,} ခု</translation>
    </message>
    <message>
      <source>Lift the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{name} ၏ အရေးပေါ်ပိတ်မှု ရုပ်သိမ်းမလား။</translation>
    </message>
    <message>
      <source>New orders are taken again.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>အော်ဒါသစ် ပြန်လက်ခံမည်။</translation>
    </message>
    <message>
      <source>Lift</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ရုပ်သိမ်း</translation>
    </message>
    <message>
      <source>This cancels {orders}, carried ones too, and refuses new ones until it is lifted.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ရက်ကူးအော်ဒါ အပါအဝင် {orders} ကို ပယ်ဖျက်ပြီး မရုပ်သိမ်းမချင်း အော်ဒါသစ် ငြင်းပယ်မည်။</translation>
    </message>
    <message>
      <source>Engage the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{name} ကို အရေးပေါ် ပိတ်မလား။</translation>
    </message>
    <message>
      <source>Engage</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ပိတ်မည်</translation>
    </message>
    <message>
      <source>unknown</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>မသိ</translation>
    </message>
    <message>
      <source>the rulebook's; like 8%</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စည်းမျဉ်းအတိုင်း၊ ဥပမာ 8%</translation>
    </message>
    <message>
      <source>None, as before a delisting</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>မရှိ (စာရင်းမပယ်မီကဲ့သို့)</translation>
    </message>
    <message>
      <source>Class</source>
      <comment>of security</comment>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>အမျိုးအစား</translation>
    </message>
    <message>
      <source>Shares issued</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ထုတ်ဝေရှယ်ယာ</translation>
    </message>
    <message>
      <source>Foreign limit, in shares</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>နိုင်ငံခြားသား ကန့်သတ်ရှယ်ယာ</translation>
    </message>
    <message>
      <source>Price limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ဈေးဘောင်</translation>
    </message>
    <message>
      <source>Securities</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စတော့</translation>
    </message>
    <message>
      <source>Reference</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ရည်ညွှန်းဈေး</translation>
    </message>
    <message>
      <source>Breakers</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ဘရိတ်ကာ</translation>
    </message>
    <message>
      <source>Foreign limit</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>နိုင်ငံခြားကန့်သတ်</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>မှတ်ချက်</translation>
    </message>
    <message>
      <source>List a security…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စာရင်းတင်…</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ပြောင်း…</translation>
    </message>
    <message>
      <source>Suspend…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ဆိုင်းငံ့…</translation>
    </message>
    <message>
      <source>Delist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စာရင်းပယ်…</translation>
    </message>
    <message>
      <source>Relist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ပြန်တင်…</translation>
    </message>
    <message>
      <source>new issue</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စတော့သစ်</translation>
    </message>
    <message>
      <source>no limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ဘောင်မရှိ</translation>
    </message>
    <message>
      <source>A new issue, and this is its offer price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စတော့သစ်ဖြစ်ပြီး ဤဈေးသည် ကမ်းလှမ်းဈေး</translation>
    </message>
    <message>
      <source>A symbol is one word.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>သင်္ကေတသည် စကားလုံး တစ်လုံးတည်း ဖြစ်ရမည်။</translation>
    </message>
    <message>
      <source>Reference price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ရည်ညွှန်းဈေး</translation>
    </message>
    <message>
      <source>First day</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ပထမရက်</translation>
    </message>
    <message>
      <source>List a security</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စတော့ စာရင်းတင်ရန်</translation>
    </message>
    <message>
      <source>It joins the present phase at once.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>လက်ရှိ အချိန်ပိုင်းတွင် ချက်ချင်း ပါဝင်မည်။</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စာရင်းတင်</translation>
    </message>
    <message>
      <source>It applies at once. Open orders that a new tick or lot does not fit are cancelled.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ချက်ချင်း သက်ရောက်မည်။ ဈေးဆင့်သစ်၊ လော့သစ်နှင့် မကိုက်သော အော်ဒါကျန်များကို ပယ်ဖျက်မည်။</translation>
    </message>
    <message>
      <source>Change {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} ပြောင်းရန်</translation>
    </message>
    <message>
      <source>Its orders stay, and can be cancelled. Members are told the reason. Resume, under Trading control, ends it.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>အော်ဒါများ ကျန်နေပြီး ပယ်ဖျက်နိုင်သည်။ အဖွဲ့ဝင်များကို အကြောင်းရင်း အသိပေးမည်။ ထိန်းချုပ်မှု ရှိ ပြန်ဖွင့် ဖြင့် အဆုံးသတ်ပါ။</translation>
    </message>
    <message>
      <source>Suspend {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} ကို ဆိုင်းငံ့မလား။</translation>
    </message>
    <message>
      <source>Suspend</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ဆိုင်းငံ့</translation>
    </message>
    <message>
      <source>Every open order in it is cancelled, and it cannot trade unless it is relisted. Trades still settle. Members are told the reason.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>အော်ဒါကျန်အားလုံး ပယ်ဖျက်ပြီး စာရင်းပြန်မတင်မချင်း မရောင်းဝယ်နိုင်ပါ။ တွဲပြီးသည်များကို စာရင်း ဆက်ရှင်းမည်။ အဖွဲ့ဝင်များကို အကြောင်းရင်း အသိပေးမည်။</translation>
    </message>
    <message>
      <source>Delist {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} ကို စာရင်းပယ်မလား။</translation>
    </message>
    <message>
      <source>Delist</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>စာရင်းပယ်</translation>
    </message>
    <message>
      <source>{symbol} is not delisted.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} ကို စာရင်းပယ်ထားခြင်း မရှိပါ။</translation>
    </message>
    <message>
      <source>It joins the present phase at once. Accounts keep the shares that they hold.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>လက်ရှိ အချိန်ပိုင်းတွင် ချက်ချင်း ပါဝင်မည်။ အကောင့်များရှိ ရှယ်ယာများ ဆက်ရှိနေမည်။</translation>
    </message>
    <message>
      <source>Relist {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} ကို စာရင်းပြန်တင်</translation>
    </message>
    <message>
      <source>Users</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>အသုံးပြုသူ</translation>
    </message>
    <message>
      <source>Users who can log in over the network will appear here.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ကွန်ရက်မှ ဝင်နိုင်သူများကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>User</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>အသုံးပြုသူ</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ကဏ္ဍ</translation>
    </message>
    <message>
      <source>Connections</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ချိတ်ဆက်မှု</translation>
    </message>
    <message>
      <source>Login</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ဝင်ခွင့်</translation>
    </message>
    <message>
      <source>⚠ disabled</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>⚠ ပိတ်ထား</translation>
    </message>
    <message>
      <source>Add a user…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>အသုံးပြုသူထည့်…</translation>
    </message>
    <message>
      <source>New password…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>စကားဝှက်သစ်…</translation>
    </message>
    <message>
      <source>Disable or enable…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ပိတ်/ဖွင့်…</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>စကားဝှက်</translation>
    </message>
    <message>
      <source>Add a user</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>အသုံးပြုသူ ထည့်ရန်</translation>
    </message>
    <message>
      <source>A trader uses all of one firm's accounts.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ရောင်းဝယ်သူသည် ကုမ္ပဏီတစ်ခု၏ အကောင့်အားလုံးကို သုံးသည်။</translation>
    </message>
    <message>
      <source>New password for {user}</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>{user} အတွက် စကားဝှက်သစ်</translation>
    </message>
    <message>
      <source>Their sessions end at once.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ချိတ်ဆက်မှုများ ချက်ချင်း ပြတ်မည်။</translation>
    </message>
    <message>
      <source>Enable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>Disable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ပိတ်ရန်</translation>
    </message>
    <message>
      <source>They can log in again.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ပြန်ဝင်နိုင်မည်။</translation>
    </message>
    <message>
      <source>They are cut off at once. Their orders stay.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>ချက်ချင်း လိုင်းဖြတ်မည်။ အော်ဒါများ ကျန်နေမည်။</translation>
    </message>
    <message>
      <source>Enable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>{user} ကို ဖွင့်မလား။</translation>
    </message>
    <message>
      <source>Disable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>{user} ကို ပိတ်မလား။</translation>
    </message>
    <message>
      <source>every open order that they entered</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>၎င်းတင်ထားသော အော်ဒါကျန်အားလုံး</translation>
    </message>
    <message>
      <source>at least 8 characters</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>အနည်းဆုံး ၈ လုံး</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ရလဒ်</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>the day's first price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>အဖွင့်</translation>
    </message>
    <message>
      <source>Close</source>
      <comment>the closing price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>အပိတ်</translation>
    </message>
    <message>
      <source>Search…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ရှာရန်…</translation>
    </message>
    <message>
      <source>Search {title}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{title} ရှာရန်</translation>
    </message>
    <message>
      <source>Refresh</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ပြန်ဖတ်</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ထုတ်ယူ…</translation>
    </message>
    <message>
      <source>Previous</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ယခင်</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>နောက်</translation>
    </message>
    <message>
      <source>Saved {rows} to {path}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{rows} ကို {path} တွင် သိမ်းပြီး</translation>
    </message>
    <message>
      <source>{count:,} row</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} ကြောင်း</translation>
    </message>
    <message>
      <source>{count:,} rows</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} ကြောင်း</translation>
    </message>
    <message>
      <source>Saving {name}…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{name} သိမ်းနေသည်…</translation>
    </message>
    <message>
      <source>Not saved: {cause}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>မသိမ်းရပါ: {cause}</translation>
    </message>
    <message>
      <source>the venue did not answer</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>အိတ်ချိန်းက မဖြေပါ</translation>
    </message>
    <message>
      <source>Not saved: {text}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>မသိမ်းရပါ: {text}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ဖတ်နေသည်…</translation>
    </message>
    <message>
      <source>{first:,}–{last:,} of {rows}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{rows} အနက် {first:,}–{last:,}</translation>
    </message>
    <message>
      <source>{rows} so far</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ယခုထိ {rows}</translation>
    </message>
    <message>
      <source>No rows.</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>စာရင်း မရှိပါ။</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>ထုတ်ယူ</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>အစီရင်ခံစာ</translation>
    </message>
    <message>
      <source>Report</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>အစီရင်ခံစာ</translation>
    </message>
    <message>
      <source>Latest day</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>နောက်ဆုံးရက်</translation>
    </message>
    <message>
      <source>Any firm</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>ကုမ္ပဏီမရွေး</translation>
    </message>
    <message>
      <source>Client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ကိုယ်ပိုင်အမှတ်</translation>
    </message>
    <message>
      <source>No order matches. Earlier days' orders are in the reports.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ကိုက်ညီသော အော်ဒါ မရှိပါ။ ယခင်ရက် အော်ဒါများ အစီရင်ခံစာတွင် ရှိသည်။</translation>
    </message>
    <message>
      <source>Any security</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>စတော့မရွေး</translation>
    </message>
    <message>
      <source>Any side</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ဘက်မရွေး</translation>
    </message>
    <message>
      <source>Book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ဘုတ်</translation>
    </message>
    <message>
      <source>Any book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ဘုတ်မရွေး</translation>
    </message>
    <message>
      <source>Any validity</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>သက်တမ်းမရွေး</translation>
    </message>
    <message>
      <source>Any status</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>အခြေအနေမရွေး</translation>
    </message>
    <message>
      <source>Order or client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>အော်ဒါ/ကိုယ်ပိုင်အမှတ်</translation>
    </message>
    <message>
      <source>Mass cancel…</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>အစုလိုက်ပယ်ဖျက်…</translation>
    </message>
    <message>
      <source>{orders}, {still_open:,} open</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{orders}၊ {still_open:,} ကျန်</translation>
    </message>
    <message>
      <source>{found}; listing the first {count:,}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{found}၊ ပထမ {count:,} ခု ပြထား</translation>
    </message>
    <message>
      <source>and {firms}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>နှင့် {firms}</translation>
    </message>
    <message>
      <source>{count:,} more firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>နောက်ထပ် ကုမ္ပဏီ {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} more firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>နောက်ထပ် ကုမ္ပဏီ {count:,} ခု</translation>
    </message>
    <message>
      <source>
Orders that arrive after this preview are spared.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>
ဤစာရင်းနောက်မှ ဝင်သော အော်ဒါများကို မပယ်ဖျက်ပါ။</translation>
    </message>
    <message>
      <source>Cancel {what} of {firms}?</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{firms} ၏ {what} ပယ်ဖျက်မလား။</translation>
    </message>
    <message>
      <source>{count:,} firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ကုမ္ပဏီ {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ကုမ္ပဏီ {count:,} ခု</translation>
    </message>
    <message>
      <source>Cancel {what}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{what} ပယ်ဖျက်</translation>
    </message>
    <message>
      <source>For today. A buy above the new limits, or a sell below them, expires at once.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ယနေ့အတွက်။ ဘောင်သစ် အထက်ရှိ အဝယ်နှင့် အောက်ရှိ အရောင်းများ ချက်ချင်း သက်တမ်းကုန်မည်။</translation>
    </message>
    <message>
      <source>Set the limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ ဈေးဘောင် သတ်မှတ်ရန်</translation>
    </message>
    <message>
      <source>Set the limits</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဈေးဘောင် သတ်မှတ်</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အောက်ဘောင်</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အထက်ဘောင်</translation>
    </message>
    <message>
      <source>Change their width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အကျယ် ပြောင်းရန်</translation>
    </message>
    <message>
      <source>Lift them</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ရုပ်သိမ်းရန်</translation>
    </message>
    <message>
      <source>Restore the usual</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ပုံမှန် ပြန်ထားရန်</translation>
    </message>
    <message>
      <source>For today. A width is a percentage like 12%, or an amount like 0.15.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ယနေ့အတွက်။ အကျယ်ကို 12% ကဲ့သို့ ရာခိုင်နှုန်း သို့မဟုတ် 0.15 ကဲ့သို့ ပမာဏ ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Dynamic limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ ရွေ့လျားဘောင်</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ထည့်သွင်း</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>လုပ်ဆောင်ချက်</translation>
    </message>
    <message>
      <source>Width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အကျယ်</translation>
    </message>
    <message>
      <source>Holds a limit at its price, once trades have reached it on {needed} trading days running.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဈေးဖွင့်ရက် {needed} ရက် ဆက်တိုက် ထိခဲ့သော ဘောင်ကို ထိုဈေးတွင် ထိန်းထားမည်။</translation>
    </message>
    <message>
      <source>Freeze a limit of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ ဘောင် ထိန်းထားရန်</translation>
    </message>
    <message>
      <source>Freeze</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ထိန်းထား</translation>
    </message>
    <message>
      <source>Limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဘောင်</translation>
    </message>
    <message>
      <source>Trading days</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဈေးဖွင့်ရက်</translation>
    </message>
    <message>
      <source>Split or merger</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ရှယ်ယာ ခွဲ/ပေါင်း</translation>
    </message>
    <message>
      <source>Stock dividend</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ရှယ်ယာ အမြတ်ဝေစု</translation>
    </message>
    <message>
      <source>Rights issue</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ရှယ်ယာသစ် ဝယ်ခွင့်</translation>
    </message>
    <message>
      <source>On the ex-date the base price changes. A split or a dividend also scales holdings and cancels open orders, including a running all-or-none auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ခံစားခွင့်ပြတ်ရက်တွင် အခြေခံဈေး ပြောင်းမည်။ ရှယ်ယာခွဲခြင်းနှင့် အမြတ်ဝေစုသည် ပိုင်ဆိုင်မှုကိုပါ အချိုးကျ ညှိပြီး လုပ်ဆောင်ဆဲ AON လေလံ အပါအဝင် ဖွင့်ထားသော အော်ဒါများကို ပယ်ဖျက်သည်။</translation>
    </message>
    <message>
      <source>These are already announced, and a new one applies on top of them. To correct one, withdraw it first.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဤအစီအစဉ်များကို ကြေညာပြီးဖြစ်ပြီး အသစ်သည် ၎င်းတို့အပေါ် ထပ်ဆောင်း သက်ရောက်မည်။ ပြင်လိုပါက အရင် ရုပ်သိမ်းပါ။</translation>
    </message>
    <message>
      <source>Corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ ရှယ်ယာအစီအစဉ်</translation>
    </message>
    <message>
      <source>Announce</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ကြေညာ</translation>
    </message>
    <message>
      <source>Shares before</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ယခင်ရှယ်ယာ</translation>
    </message>
    <message>
      <source>Shares after</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>နောက်ရှယ်ယာ</translation>
    </message>
    <message>
      <source>Issue price</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ထုတ်ဝေဈေး</translation>
    </message>
    <message>
      <source>Record date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>မှတ်တမ်းရက်</translation>
    </message>
    <message>
      <source>Ex-date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ခံစားခွင့်ပြတ်ရက်</translation>
    </message>
    <message>
      <source>{symbol} has no corporate action to withdraw.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} တွင် ရုပ်သိမ်းရန် ရှယ်ယာအစီအစဉ် မရှိပါ။</translation>
    </message>
    <message>
      <source>Withdraw a corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ ရှယ်ယာအစီအစဉ်ကို ရုပ်သိမ်းရန်</translation>
    </message>
    <message>
      <source>It will not take effect. Members are told that it is withdrawn.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အသက်ဝင်မည် မဟုတ်ပါ။ ရုပ်သိမ်းကြောင်း အဖွဲ့ဝင်များကို အသိပေးမည်။</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ရုပ်သိမ်း</translation>
    </message>
    <message>
      <source>Give the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ကြေညာချက် ထုတ်</translation>
    </message>
    <message>
      <source>Withdraw the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ကြေညာချက် ရုပ်သိမ်း</translation>
    </message>
    <message>
      <source>The firm can then start one auction, for exactly this quantity. Members are told the side and the quantity, but not the firm.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ထို့နောက် ကုမ္ပဏီသည် ဤအရေအတွက် အတိအကျဖြင့် လေလံတစ်ခု စတင်နိုင်သည်။ အဖွဲ့ဝင်များကို ဝယ်/ရောင်းဘက်နှင့် အရေအတွက်ကိုသာ အသိပေးပြီး ကုမ္ပဏီကို မဖော်ပြပါ။</translation>
    </message>
    <message>
      <source>All-or-none notice for {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} အတွက် AON ကြေညာချက်</translation>
    </message>
    <message>
      <source>The whole market's call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ဈေးကွက်တစ်ခုလုံး၏ လေလံချိန်</translation>
    </message>
    <message>
      <source>{symbol}'s own call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} ၏ သီးသန့်လေလံချိန်</translation>
    </message>
    <message>
      <source>Extend it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အချိန်တိုးရန်</translation>
    </message>
    <message>
      <source>End it now</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>ယခု အဆုံးသတ်ရန်</translation>
    </message>
    <message>
      <source>Extend it by at least a minute.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>အနည်းဆုံး တစ်မိနစ် တိုးပါ။</translation>
    </message>
    <message>
      <source>Extend or end a call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>လေလံချိန် တိုး/ရပ်ရန်</translation>
    </message>
    <message>
      <source>A call that ends holds its auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>လေလံချိန် ဆုံးလျှင် အော်ဒါတွဲမည်။</translation>
    </message>
    <message>
      <source>Call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>လေလံချိန်</translation>
    </message>
    <message>
      <source>Each side of today's and unsettled trades will appear here.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ယနေ့နှင့် မရှင်းရသေးသော အရောင်းအဝယ် တစ်ဖက်စီကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ်</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>မှတ်ချက်</translation>
    </message>
    <message>
      <source>Trade number</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ်အမှတ်</translation>
    </message>
    <message>
      <source>Claims and corrections only</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>လျှောက်လွှာနှင့် အမှားပြင်သာ</translation>
    </message>
    <message>
      <source>Approve the claim…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ခွင့်ပြု…</translation>
    </message>
    <message>
      <source>Decline it…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ပယ်ချ…</translation>
    </message>
    <message>
      <source>The exchange's error…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အိတ်ချိန်းအမှား…</translation>
    </message>
    <message>
      <source>Cancel the trade…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>တွဲမှုပယ်ဖျက်…</translation>
    </message>
    <message>
      <source>No application waits on this side of the trade.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ဤဘက်အတွက် လျှောက်လွှာ မရှိပါ။</translation>
    </message>
    <message>
      <source>Approve</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ခွင့်ပြု</translation>
    </message>
    <message>
      <source>Decline</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ပယ်ချ</translation>
    </message>
    <message>
      <source>{trade}
{firm} applies to take it into {claimed_for}: {note}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
{firm} က {claimed_for} သို့ လွှဲယူရန် လျှောက်သည်: {note}</translation>
    </message>
    <message>
      <source>Approve the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ၏ လျှောက်လွှာကို ခွင့်ပြုမလား။</translation>
    </message>
    <message>
      <source>Decline the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ၏ လျှောက်လွှာကို ပယ်ချမလား။</translation>
    </message>
    <message>
      <source>{firm} has no own account to take the trade over. Open one first.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{firm} တွင် လွှဲယူရန် ကိုယ်ပိုင်အကောင့် မရှိပါ။ အရင် ဖွင့်ပါ။</translation>
    </message>
    <message>
      <source>{trade}
The member takes it over, and the exchange pays for any loss.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
အဖွဲ့ဝင်က လွှဲယူပြီး အရှုံးကို အိတ်ချိန်းက လျော်မည်။</translation>
    </message>
    <message>
      <source>Correct the exchange's error in trade {number}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ရှိ အိတ်ချိန်းအမှား ပြင်ရန်</translation>
    </message>
    <message>
      <source>Correct</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ပြင်ရန်</translation>
    </message>
    <message>
      <source>Own account</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>ကိုယ်ပိုင်အကောင့်</translation>
    </message>
    <message>
      <source>Compensation</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>လျော်ကြေး</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back. That day's close stands, with the limits that came from it. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
နှစ်ဖက်၏ ရှယ်ယာ၊ ငွေနှင့် ဝန်ဆောင်ခကို ပြန်ထားမည်။ ထိုနေ့၏ အပိတ်ဈေးနှင့် ၎င်းမှ တွက်ထားသော ကန့်သတ်ချက်များ မပြောင်းပါ။ အော်ဒါများ ပြန်မရပါ။</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back, and the day's figures follow. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
နှစ်ဖက်၏ ရှယ်ယာ၊ ငွေနှင့် ဝန်ဆောင်ခကို ပြန်ထားပြီး နေ့စဉ်စာရင်းကို ညှိမည်။ အော်ဒါများ ပြန်မရပါ။</translation>
    </message>
    <message>
      <source>Cancel trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>အရောင်းအဝယ် {number} ကို ပယ်ဖျက်မလား။</translation>
    </message>
    <message>
      <source>Cancel the trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>တွဲမှု ပယ်ဖျက်</translation>
    </message>
    <message>
      <source>Log</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>မှတ်တမ်း</translation>
    </message>
    <message>
      <source>Market news, and what happens to carried orders, will appear here.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>ဈေးကွက်သတင်းနှင့် ရက်ကူးအော်ဒါ အခြေအနေကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Operations</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>စီမံရေး</translation>
    </message>
    <message>
      <source>No order outlasts the day on this venue.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>ဤအိတ်ချိန်းတွင် ရက်ကူးအော်ဒါ မရှိပါ။</translation>
    </message>
    <message>
      <source>{firm}, account {account}: {order}; {filled:,} filled.
A new price or a larger quantity goes to the back of the queue.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>{firm}၊ အကောင့် {account}: {order}၊ {filled:,} တွဲပြီး။
ဈေးပြောင်းလျှင် သို့မဟုတ် အရေအတွက် တိုးလျှင် တန်း၏ နောက်ဆုံးသို့ ရောက်မည်။</translation>
    </message>
    <message>
      <source>Amend order {order_id}</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>အော်ဒါ {order_id} ပြင်ရန်</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ပြင်ရန်</translation>
    </message>
    <message>
      <source>Market</source>
      <comment>order type</comment>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ပေါက်ဈေး</translation>
    </message>
    <message>
      <source>Total quantity</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>စုစုပေါင်း အရေအတွက်</translation>
    </message>
    <message>
      <source>Last day</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>နောက်ဆုံးရက်</translation>
    </message>
    <message>
      <source>Until</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ကုန်ချိန်</translation>
    </message>
    <message>
      <source>Stop price</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Stop ဈေး</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>ဘာမျှ မပြောင်းထားပါ။</translation>
    </message>
    <message>
      <source>Entered</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>တင်ချိန်</translation>
    </message>
    <message>
      <source>Part filled</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>အချို့တွဲပြီး</translation>
    </message>
    <message>
      <source>By</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>လုပ်သူ</translation>
    </message>
    <message>
      <source>Event</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>ဖြစ်ရပ်</translation>
    </message>
    <message>
      <source>{order}; {filled:,} filled</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>{order}၊ {filled:,} တွဲပြီး</translation>
    </message>
    <message>
      <source>Account {account} · {owner}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>အကောင့် {account} · {owner}</translation>
    </message>
    <message>
      <source>Order {order_id}: {status}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>အော်ဒါ {order_id}: {status}</translation>
    </message>
    <message>
      <source>Amend…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>ပြင်…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>ပယ်ဖျက်</translation>
    </message>
    <message>
      <source>Cancel all shown…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>ပြသမျှ ပယ်ဖျက်…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>မှတ်တမ်း</translation>
    </message>
    <message>
      <source>No open order is shown.</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>အော်ဒါကျန် ပြမထားပါ။</translation>
    </message>
    <message>
      <source>and {count:,} more</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>နှင့် နောက်ထပ် {count:,}</translation>
    </message>
    <message>
      <source>Cancel {what}?</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{what} ပယ်ဖျက်မလား။</translation>
    </message>
    <message>
      <source>Cancelled {orders}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{orders} ပယ်ဖျက်ပြီး</translation>
    </message>
    <message>
      <source>Cancelled {done:,} of {count:,}. {text}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{count:,} အနက် {done:,} ပယ်ဖျက်ပြီး။ {text}</translation>
    </message>
    <message>
      <source>Settled</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ရှင်းပြီး</translation>
    </message>
    <message>
      <source>Pending buy</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ဝယ်ဆဲ</translation>
    </message>
    <message>
      <source>Pending sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ရောင်းဆဲ</translation>
    </message>
    <message>
      <source>Shadow (open sells)</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ရောင်းတင်ထား</translation>
    </message>
    <message>
      <source>Available to sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>ရောင်းနိုင်</translation>
    </message>
    <message>
      <source>From the file</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဖိုင်အတိုင်း</translation>
    </message>
    <message>
      <source>Cyrillic (1251)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဆီရီလစ် (1251)</translation>
    </message>
    <message>
      <source>Western (1252)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အနောက်ဥရောပ (1252)</translation>
    </message>
    <message>
      <source>Central European (1250)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဥရောပအလယ်ပိုင်း (1250)</translation>
    </message>
    <message>
      <source>Greek (1253)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဂရိ (1253)</translation>
    </message>
    <message>
      <source>Turkish (1254)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>တူရကီ (1254)</translation>
    </message>
    <message>
      <source>Arabic (1256)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အာရဗီ (1256)</translation>
    </message>
    <message>
      <source>Baltic (1257)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဘောလ်တစ် (1257)</translation>
    </message>
    <message>
      <source>Vietnamese (1258)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဗီယက်နမ် (1258)</translation>
    </message>
    <message>
      <source>Thai (874)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ထိုင်း (874)</translation>
    </message>
    <message>
      <source>Chinese (GB18030)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>တရုတ် (GB18030)</translation>
    </message>
    <message>
      <source>From a CSV or XLSX file, or pasted. Every row is applied, or none is.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>CSV၊ XLSX ဖိုင်မှ သို့မဟုတ် ကူးထည့်ပါ။ အတန်းအားလုံး မှန်မှသာ ထည့်သွင်းမည်။</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>{name} တင်သွင်းရန်</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အစက်: 1,234.5</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ကော်မာ: 1.234,5</translation>
    </message>
    <message>
      <source>Day first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ရက် အရင်</translation>
    </message>
    <message>
      <source>Month first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>လ အရင်</translation>
    </message>
    <message>
      <source>Columns: {names}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ကော်လံများ: {names}။</translation>
    </message>
    <message>
      <source>Preview</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အစမ်းကြည့်</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အကြောင်းရင်း</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဖိုင်ရွေးရန်…</translation>
    </message>
    <message>
      <source>Paste rows</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ကူးထည့်ရန်</translation>
    </message>
    <message>
      <source>Save a template…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>နမူနာ သိမ်းရန်…</translation>
    </message>
    <message>
      <source>Encoding</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>စာလုံးကုဒ်</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဒသမအမှတ်</translation>
    </message>
    <message>
      <source>Dates</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ရက်စွဲ</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>စာရွက်</translation>
    </message>
    <message>
      <source>Give a reason. It goes on record.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အကြောင်းရင်း ထည့်ပါ။ မှတ်တမ်းတင်မည်။</translation>
    </message>
    <message>
      <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဇယားဖိုင် (*.csv *.tsv *.txt *.xlsx);;ဖိုင်အားလုံး (*)</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ကလစ်ဘုတ်</translation>
    </message>
    <message>
      <source>Save a template</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>နမူနာ သိမ်းရန်</translation>
    </message>
    <message>
      <source>Checking with the venue…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အိတ်ချိန်းနှင့် စစ်နေသည်…</translation>
    </message>
    <message>
      <source>Rows imported: {count:,}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>တင်သွင်းပြီး အတန်း: {count:,}</translation>
    </message>
    <message>
      <source>Rows: {count:,}; {bad:,} with a problem, so nothing is applied.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အတန်း: {count:,}၊ {bad:,} ခုတွင် ပြဿနာရှိ၍ ဘာမျှ မထည့်ပါ။</translation>
    </message>
    <message>
      <source>Rows: {count:,}; all are ready.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အတန်း: {count:,}၊ အားလုံး အသင့်။</translation>
    </message>
    <message>
      <source>Note: {note}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>မှတ်ချက်: {note}။</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အတန်း {row}: {problem}</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>တင်သွင်း…</translation>
    </message>
    <message>
      <source>Row</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>အတန်း</translation>
    </message>
    <message>
      <source>Read as</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ဖတ်ရသည်</translation>
    </message>
    <message>
      <source>Problem</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>ပြဿနာ</translation>
    </message>
    <message>
      <source>Accepted</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>လက်ခံပြီး</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ပြင်ပြီး</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ပယ်ဖျက်ပြီး</translation>
    </message>
    <message>
      <source>Expired</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>သက်တမ်းကုန်</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ငြင်းပယ်</translation>
    </message>
    <message>
      <source>Triggered</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>စတင်ပြီး</translation>
    </message>
    <message>
      <source>Block</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ဘလော့</translation>
    </message>
    <message>
      <source>Correction</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>အမှားပြင်</translation>
    </message>
    <message>
      <source>News</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>သတင်း</translation>
    </message>
    <message>
      <source>Fees</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>ဝန်ဆောင်ခ</translation>
    </message>
    <message>
      <source>Fill</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>တွဲမှု</translation>
    </message>
    <message>
      <source>Alarm</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>အချက်ပေး</translation>
    </message>
    <message>
      <source>Messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>စာများ</translation>
    </message>
    <message>
      <source>Acceptances, refusals, fills and market news will appear here.</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>လက်ခံမှု၊ ငြင်းပယ်မှု၊ တွဲမှုနှင့် ဈေးကွက်သတင်းများကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>စာ</translation>
    </message>
    <message>
      <source>All messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>စာအားလုံး</translation>
    </message>
    <message>
      <source>Kind of message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>စာအမျိုးအစား</translation>
    </message>
    <message>
      <source>PRE</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>အကြို</translation>
    </message>
    <message>
      <source>AUC</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>လေလံ</translation>
    </message>
    <message>
      <source>OPEN</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ဖွင့်</translation>
    </message>
    <message>
      <source>LAST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ပိတ်ဈေး</translation>
    </message>
    <message>
      <source>POST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ပိတ်ပြီး</translation>
    </message>
    <message>
      <source>Change</source>
      <comment>of a price</comment>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>တက်/ကျ</translation>
    </message>
    <message>
      <source>State</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>အဆင့်</translation>
    </message>
    <message>
      <source>Securities will appear here as they are listed.</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>စာရင်းတင်ပြီး စတော့များကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Time of day</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အချိန်</translation>
    </message>
    <message>
      <source>Replay speed</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ပြန်ပြနှုန်း</translation>
    </message>
    <message>
      <source>Go to a time</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အချိန်သို့ သွားရန်</translation>
    </message>
    <message>
      <source>Type a time and press Enter</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အချိန်ရိုက်ပြီး Enter နှိပ်ပါ</translation>
    </message>
    <message>
      <source>Step &amp;back</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>နောက်ဆုတ်(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ဖွင့်(&amp;P)</translation>
    </message>
    <message>
      <source>Step &amp;forward</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ရှေ့တိုး(&amp;F)</translation>
    </message>
    <message>
      <source>List more orders</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အော်ဒါ ထပ်ပြရန်</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ပြန်ပြ</translation>
    </message>
    <message>
      <source>Type a time like 11:15:00.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အချိန်ကို 11:15:00 ပုံစံဖြင့် ရိုက်ပါ။</translation>
    </message>
    <message>
      <source>Step {step:,} of {steps:,}</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>အဆင့် {step:,} / {steps:,}</translation>
    </message>
    <message>
      <source>Opening the day…</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ရက်ကို ဖွင့်နေသည်…</translation>
    </message>
    <message>
      <source>Reading the day: {read}%. The slider covers what has been read.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ဖတ်နေသည်: {read}%။ ဖတ်ပြီးသမျှကို ဆွဲကြည့်နိုင်သည်။</translation>
    </message>
    <message>
      <source>{left_out:,} orders that ended earlier, and their fills, are not listed.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>စောစောက ပြီးသော အော်ဒါ {left_out:,} ခုနှင့် ၎င်းတို့၏ တွဲမှုများကို ပြမထားပါ။</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ခေတ္တရပ်(&amp;P)</translation>
    </message>
    <message>
      <source>Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ဖွင့်</translation>
    </message>
    <message>
      <source>The rounds that were learnt or taught on this computer.</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ဤကွန်ပျူတာတွင် လေ့လာခဲ့၊ သင်ခဲ့သော ပွဲစဉ်များ။</translation>
    </message>
    <message>
      <source>Replay a past round</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ယခင်ပွဲစဉ် ပြန်ပြရန်</translation>
    </message>
    <message>
      <source>Another journal…</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>အခြား ဂျာနယ်…</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ဂျာနယ်</translation>
    </message>
    <message>
      <source>Journals (*.sqlite3)</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>ဂျာနယ်များ (*.sqlite3)</translation>
    </message>
    <message>
      <source>Close the replay</source>
      <extracomment>ui/replay/window.py</extracomment>
      <translation>ပြန်ပြမှု ပိတ်ရန်</translation>
    </message>
    <message>
      <source>Workspace</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>လုပ်ငန်းခွင်</translation>
    </message>
    <message>
      <source>{stale}. What you see may be out of date.</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>{stale}။ မြင်ရသည်များ နောက်ကျနေနိုင်သည်။</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ကြေညာချက်</translation>
    </message>
    <message>
      <source>All notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ကြေညာချက်အားလုံး</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>ဖယ်ရန်</translation>
    </message>
    <message>
      <source>Notices to members</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>အဖွဲ့ဝင်များသို့ ကြေညာချက်</translation>
    </message>
    <message>
      <source>Venue state</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>အိတ်ချိန်း အခြေအနေ</translation>
    </message>
    <message>
      <source>Clock speed</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>နာရီနှုန်း</translation>
    </message>
    <message>
      <source>S&amp;lower</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ပိုနှေး(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Faster</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ပိုမြန်(&amp;F)</translation>
    </message>
    <message>
      <source>Skip to the &amp;next phase</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>နောက်အချိန်ပိုင်းသို့(&amp;N)</translation>
    </message>
    <message>
      <source>Skip to the next &amp;day</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>နောက်ရက်သို့(&amp;D)</translation>
    </message>
    <message>
      <source>Paused · {day}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ခေတ္တရပ် · {day}</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ဆက်သွား(&amp;R)</translation>
    </message>
    <message>
      <source>skipping ahead…</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>ကျော်နေသည်…</translation>
    </message>
    <message>
      <source>lifts in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{left} အကြာ ပြန်ဖွင့်</translation>
    </message>
    <message>
      <source>auction in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{left} အကြာ လေလံ</translation>
    </message>
    <message>
      <source>{what} in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{left} အကြာ {what}</translation>
    </message>
    <message>
      <source>{link} · hosted on port {hosting}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{link} · port {hosting} တွင် မျှဝေထား</translation>
    </message>
    <message>
      <source>○ Stale</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>○ နောက်ကျနေ</translation>
    </message>
    <message>
      <source>{who}, firm {firm}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}၊ ကုမ္ပဏီ {firm}</translation>
    </message>
    <message>
      <source>{who}, market operations</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}၊ ဈေးကွက်စီမံဌာန</translation>
    </message>
    <message>
      <source>Bought {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>{symbol} {qty:,} ဝယ်ပြီး</translation>
    </message>
    <message>
      <source>Sold {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>{symbol} {qty:,} ရောင်းပြီး</translation>
    </message>
    <message>
      <source>A font is missing</source>
      <extracomment>ui/shell/appearance.py</extracomment>
      <translation>ဖောင့် လိုနေသည်</translation>
    </message>
    <message>
      <source>Connect to a venue</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>အိတ်ချိန်းသို့ ချိတ်ရန်</translation>
    </message>
    <message>
      <source>Ask whoever runs it for its address and your login.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>လိပ်စာနှင့် ဝင်ခွင့်ကို တာဝန်ခံထံ တောင်းပါ။</translation>
    </message>
    <message>
      <source>Connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ချိတ်ရန်</translation>
    </message>
    <message>
      <source>Join a class</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>အတန်းဝင်ရန်</translation>
    </message>
    <message>
      <source>To come back after dropping out, type the same name again.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>လိုင်းပြတ်ပြီး ပြန်ဝင်ရန် အမည်တူ ပြန်ရိုက်ပါ။</translation>
    </message>
    <message>
      <source>Join</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ဝင်ရန်</translation>
    </message>
    <message>
      <source>Cancel my orders if the link is lost, except GTC and GTD</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>လိုင်းပြတ်လျှင် GTC၊ GTD မှလွဲ၍ အော်ဒါများ ပယ်ဖျက်ပါ</translation>
    </message>
    <message>
      <source>Address</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>လိပ်စာ</translation>
    </message>
    <message>
      <source>Your name</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>သင့်အမည်</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ကုဒ်</translation>
    </message>
    <message>
      <source>Server</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ဆာဗာ</translation>
    </message>
    <message>
      <source>Enter your name and the code.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>သင့်အမည်နှင့် ကုဒ် ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Enter your user and password.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>အသုံးပြုသူနှင့် စကားဝှက် ထည့်ပါ။</translation>
    </message>
    <message>
      <source>This server is new to you.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ဤဆာဗာကို မချိတ်ဖူးပါ။</translation>
    </message>
    <message>
      <source>The certificate has CHANGED. Someone may be posing as the server.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>လက်မှတ် ပြောင်းသွားပြီ။ တစ်စုံတစ်ဦးက ဆာဗာ အယောင်ဆောင်နေနိုင်သည်။</translation>
    </message>
    <message>
      <source>{warning} Go on only if whoever runs it sees the same fingerprint.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>{warning} တာဝန်ခံ မြင်ရသော လက်ဗွေနှင့် တူမှသာ ဆက်လုပ်ပါ။</translation>
    </message>
    <message>
      <source>Trust and connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ယုံကြည်၍ ချိတ်ရန်</translation>
    </message>
    <message>
      <source>Connecting…</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>ချိတ်ဆက်နေသည်…</translation>
    </message>
    <message>
      <source>{terminals} will be cut off</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{terminals} လိုင်းပြတ်မည်</translation>
    </message>
    <message>
      <source>{count:,} terminal</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>စက် {count:,} လုံး</translation>
    </message>
    <message>
      <source>{count:,} terminals</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>စက် {count:,} လုံး</translation>
    </message>
    <message>
      <source>Nobody is connected now</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>ယခု ချိတ်ထားသူ မရှိပါ</translation>
    </message>
    <message>
      <source>End hosting?</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>မျှဝေမှု ရပ်မလား။</translation>
    </message>
    <message>
      <source>Go on</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>ဆက်လုပ်</translation>
    </message>
    <message>
      <source>Panels</source>
      <extracomment>ui/shell/focus.py</extracomment>
      <translation>အကွက်များ</translation>
    </message>
    <message>
      <source>Host this market</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ဤဈေးကွက် မျှဝေရန်</translation>
    </message>
    <message>
      <source>at least {min_password} characters</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>အနည်းဆုံး {min_password} လုံး</translation>
    </message>
    <message>
      <source>Add the login</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ဝင်ခွင့် ထည့်ရန်</translation>
    </message>
    <message>
      <source>Logins</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ဝင်ခွင့်များ</translation>
    </message>
    <message>
      <source>The market goes on in this window.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ဈေးကွက်သည် ဤဝင်းဒိုးတွင် ဆက်လည်မည်။</translation>
    </message>
    <message>
      <source>Stop hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>မျှဝေမှု ရပ်ရန်</translation>
    </message>
    <message>
      <source>Start hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>မျှဝေမှု စရန်</translation>
    </message>
    <message>
      <source>Others can then trade on this market from their own terminals.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>အခြားသူများ ကိုယ့်စက်မှ ဤဈေးကွက်တွင် ရောင်းဝယ်နိုင်မည်။</translation>
    </message>
    <message>
      <source>Others choose File &gt; Connect and type the address, or run the command. A browser shows the public page there.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>အခြားသူများက ဖိုင် &gt; ချိတ်ရန် ကို ရွေးပြီး လိပ်စာ ရိုက်နိုင်၊ သို့မဟုတ် အမိန့်ကို သုံးနိုင်သည်။ ဘရောက်ဇာဖြင့် အများမြင် စာမျက်နှာကို ကြည့်နိုင်သည်။</translation>
    </message>
    <message>
      <source>They should see this fingerprint:</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>ဤလက်ဗွေကို မြင်ရမည်:</translation>
    </message>
    <message>
      <source>A new firm, funded like yours</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>သင်ကဲ့သို့ ရင်းနှီးငွေရှိသော ကုမ္ပဏီသစ်</translation>
    </message>
    <message>
      <source>A name is one word.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>အမည်သည် စကားလုံး တစ်လုံးတည်း ဖြစ်ရမည်။</translation>
    </message>
    <message>
      <source>There is already a login named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{name} အမည်ဖြင့် ဝင်ခွင့် ရှိပြီးဖြစ်သည်။</translation>
    </message>
    <message>
      <source>There is already a firm or an account named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{name} အမည်ဖြင့် ကုမ္ပဏီ သို့မဟုတ် အကောင့် ရှိပြီးဖြစ်သည်။</translation>
    </message>
    <message>
      <source>{listed} and {count} more</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{listed} နှင့် နောက်ထပ် {count}</translation>
    </message>
    <message>
      <source>Nobody can log in yet. Add a login for each person.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>မည်သူမျှ မဝင်နိုင်သေးပါ။ တစ်ဦးစီအတွက် ဝင်ခွင့် ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ခလုတ်များ</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>နေရာ</translation>
    </message>
    <message>
      <source>Command</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>အမိန့်</translation>
    </message>
    <message>
      <source>Key</source>
      <comment>on the keyboard</comment>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ခလုတ်</translation>
    </message>
    <message>
      <source>No command matches.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ကိုက်ညီသော အမိန့် မရှိပါ။</translation>
    </message>
    <message>
      <source>Filter…</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>စစ်ထုတ်…</translation>
    </message>
    <message>
      <source>Filter keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ခလုတ် စစ်ထုတ်ရန်</translation>
    </message>
    <message>
      <source>New key</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ခလုတ်သစ်</translation>
    </message>
    <message>
      <source>Assign</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>သတ်မှတ်</translation>
    </message>
    <message>
      <source>Restore all</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>အားလုံး ပြန်ထား</translation>
    </message>
    <message>
      <source>Select a command, press its new key in the box, then Assign. An empty box removes it.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>အမိန့်ရွေး၊ အကွက်တွင် ခလုတ်သစ် နှိပ်ပြီး သတ်မှတ် ကို နှိပ်ပါ။ အလွတ်ထားလျှင် ဖယ်မည်။</translation>
    </message>
    <message>
      <source>Select one command first.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>အမိန့်တစ်ခု အရင်ရွေးပါ။</translation>
    </message>
    <message>
      <source>That key already does this: {text}</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ထိုခလုတ်ကို သုံးထားပြီး: {text}</translation>
    </message>
    <message>
      <source>Saved.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>သိမ်းပြီး။</translation>
    </message>
    <message>
      <source>Any table</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>ဇယားတိုင်း</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>နေရာတိုင်း</translation>
    </message>
    <message>
      <source>&amp;Layouts</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>နေရာချမှု(&amp;L)</translation>
    </message>
    <message>
      <source>Save the layout as…</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>နေရာချမှု သိမ်းရန်…</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>မူလနေရာ ပြန်ချရန်</translation>
    </message>
    <message>
      <source>Float this panel, or dock it again</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>ဤအကွက်ကို ခွာရန် သို့မဟုတ် ပြန်ကပ်ရန်</translation>
    </message>
    <message>
      <source>Delete {name}</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>{name} ဖျက်ရန်</translation>
    </message>
    <message>
      <source>Save the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>နေရာချမှု သိမ်းရန်</translation>
    </message>
    <message>
      <source>With floating panels and their screens.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>ခွာထားသော အကွက်နှင့် မျက်နှာပြင်များ အပါအဝင်။</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>သိမ်းရန်</translation>
    </message>
    <message>
      <source>Give it a name.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>အမည်ပေးပါ။</translation>
    </message>
    <message>
      <source>Scenarios (*.scenario)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ဇာတ်ညွှန်းများ (*.scenario)</translation>
    </message>
    <message>
      <source>Play a scenario</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ဇာတ်ညွှန်း ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>LOBSTER files (*.csv *.gz)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>LOBSTER ဖိုင် (*.csv *.gz)</translation>
    </message>
    <message>
      <source>Play real order flow</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>တကယ့် အော်ဒါစီးကြောင်း ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you quit.</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ထွက်လျှင် ဤဈေးကွက် မျှဝေမှု ရပ်မည်။</translation>
    </message>
    <message>
      <source>That cannot be opened</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>ဖွင့်၍ မရပါ</translation>
    </message>
    <message>
      <source>It starts with invented securities and simulated traders. Your other markets stay.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>စိတ်ကူးစတော့နှင့် အတုရောင်းဝယ်သူများဖြင့် စမည်။ အခြားဈေးကွက်များ မပျက်ပါ။</translation>
    </message>
    <message>
      <source>New practice market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>လေ့ကျင့်ဈေးကွက်သစ်</translation>
    </message>
    <message>
      <source>Open the market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ဈေးကွက် ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>Your own rulebook file…</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ကိုယ်ပိုင် စည်းမျဉ်းဖိုင်…</translation>
    </message>
    <message>
      <source>Rulebook</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>စည်းမျဉ်း</translation>
    </message>
    <message>
      <source>Rulebooks (*.toml)</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>စည်းမျဉ်းများ (*.toml)</translation>
    </message>
    <message>
      <source>{auctions} a day</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>တစ်ရက် {auctions}</translation>
    </message>
    <message>
      <source>{count:,} auction</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>လေလံ {count:,} ကြိမ်</translation>
    </message>
    <message>
      <source>{count:,} auctions</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>လေလံ {count:,} ကြိမ်</translation>
    </message>
    <message>
      <source>continuous trading</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>စဉ်ဆက်မပြတ် ရောင်းဝယ်</translation>
    </message>
    <message>
      <source>{currency} · {style} · books: {books}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{currency} · {style} · ဘုတ်: {books}</translation>
    </message>
    <message>
      <source>Each market resumes where its clock stopped.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ဈေးကွက်တိုင်း နာရီရပ်ခဲ့သည့် နေရာမှ ပြန်စမည်။</translation>
    </message>
    <message>
      <source>Open a market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ဈေးကွက် ဖွင့်ရန်</translation>
    </message>
    <message>
      <source>at {day} {time}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{day} {time} တွင်</translation>
    </message>
    <message>
      <source>open now</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>ယခု ဖွင့်ထား</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဖိုင်(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Order</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အော်ဒါ(&amp;O)</translation>
    </message>
    <message>
      <source>C&amp;lass</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အတန်း(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Clock</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>နာရီ(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>မြင်ကွင်း(&amp;V)</translation>
    </message>
    <message>
      <source>L&amp;anguage</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဘာသာစကား(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အကူအညီ(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Keys</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ခလုတ်များ(&amp;K)</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you open another.</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အခြားတစ်ခု ဖွင့်လျှင် ဤဈေးကွက် မျှဝေမှု ရပ်မည်။</translation>
    </message>
    <message>
      <source>&amp;New market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဈေးကွက်သစ်(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open a market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဈေးကွက် ဖွင့်ရန်(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Play a scenario…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဇာတ်ညွှန်း ဖွင့်ရန်(&amp;P)…</translation>
    </message>
    <message>
      <source>&amp;Replay a day…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>တစ်ရက်တာ ပြန်ပြရန်(&amp;R)…</translation>
    </message>
    <message>
      <source>Play real order &amp;flow…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>တကယ့် အော်ဒါစီးကြောင်း ဖွင့်ရန်(&amp;F)…</translation>
    </message>
    <message>
      <source>Compare &amp;two rulebooks…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>စည်းမျဉ်းနှစ်ခု နှိုင်းယှဉ်ရန်(&amp;T)…</translation>
    </message>
    <message>
      <source>&amp;Connect…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ချိတ်ရန်(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Host this market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဤဈေးကွက် မျှဝေရန်(&amp;H)…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ထွက်ရန်(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Learn a lesson…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>သင်ခန်းစာ လေ့လာရန်(&amp;L)…</translation>
    </message>
    <message>
      <source>&amp;Teach a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အတန်း သင်ရန်(&amp;T)…</translation>
    </message>
    <message>
      <source>&amp;Join a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အတန်းဝင်ရန်(&amp;J)…</translation>
    </message>
    <message>
      <source>&amp;Replay a past round…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ယခင်ပွဲစဉ် ပြန်ပြရန်(&amp;R)…</translation>
    </message>
    <message>
      <source>&amp;Buy</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဝယ်(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Sell</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ရောင်း(&amp;S)</translation>
    </message>
    <message>
      <source>Next boo&amp;k</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>နောက်ဘုတ်(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Import a basket…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အော်ဒါအစု တင်သွင်းရန်(&amp;I)…</translation>
    </message>
    <message>
      <source>Command &amp;line</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အမိန့်စာကြောင်း(&amp;L)</translation>
    </message>
    <message>
      <source>Cancel all my orders</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>မိမိအော်ဒါအားလုံး ပယ်ဖျက်ရန်</translation>
    </message>
    <message>
      <source>Cancel my buys in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဤစတော့ရှိ မိမိအဝယ်များ ပယ်ဖျက်ရန်</translation>
    </message>
    <message>
      <source>Cancel my sells in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ဤစတော့ရှိ မိမိအရောင်းများ ပယ်ဖျက်ရန်</translation>
    </message>
    <message>
      <source>&amp;Warnings…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>ကြိုသတိပေးမှု(&amp;W)…</translation>
    </message>
    <message>
      <source>{title} workspace</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{title} လုပ်ငန်းခွင်</translation>
    </message>
    <message>
      <source>{title} panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{title} အကွက်များ</translation>
    </message>
    <message>
      <source>&amp;Unlock the panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အကွက်များ သော့ဖြုတ်ရန်(&amp;U)</translation>
    </message>
    <message>
      <source>Notices of fills and halts</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>တွဲမှုနှင့် ယာယီရပ်မှု အသိပေးချက်</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အမှောင်</translation>
    </message>
    <message>
      <source>Light theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အလင်း</translation>
    </message>
    <message>
      <source>Colour-blind colours</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>အရောင်ကန်းသူအတွက် အရောင်</translation>
    </message>
    <message>
      <source>{name} (model-translated)</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{name} (မော်ဒယ်ဖြင့် ဘာသာပြန်)</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>ui/tables/dialog.py</extracomment>
      <translation>စစ်ထုတ်</translation>
    </message>
    <message>
      <source>That cannot be saved</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>သိမ်း၍ မရပါ</translation>
    </message>
    <message>
      <source>Export {name}</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>{name} ထုတ်ယူရန်</translation>
    </message>
    <message>
      <source>Filter {title}</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>{title} စစ်ထုတ်ရန်</translation>
    </message>
    <message>
      <source>{words}: done</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>{words}: ပြီးပြီ</translation>
    </message>
    <message>
      <source>Select one row first.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>တစ်ကြောင်း အရင်ရွေးပါ။</translation>
    </message>
    <message>
      <source>Nothing matches the filter.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>ကိုက်ညီသည် မရှိပါ။</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>ကူးရန်</translation>
    </message>
    <message>
      <source>Reset columns</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>ကော်လံ ပြန်ထားရန်</translation>
    </message>
    <message>
      <source>AON</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>All-or-none auctions will appear here, with their best bid and offer.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>AON လေလံများနှင့် အကောင်းဆုံး ဝယ်ဈေး၊ ရောင်းဈေးကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>To {side}</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>{side}ရန်</translation>
    </message>
    <message>
      <source>Best bid</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ထိပ်ဝယ်ဈေး</translation>
    </message>
    <message>
      <source>Best offer</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ထိပ်ရောင်းဈေး</translation>
    </message>
    <message>
      <source>Days left</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ကျန်ရက်</translation>
    </message>
    <message>
      <source>Ends at the close on</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ပြီးမည့်ရက် (ဈေးပိတ်)</translation>
    </message>
    <message>
      <source>Your part</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>သင့်အပိုင်း</translation>
    </message>
    <message>
      <source>Start an auction</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>လေလံ စရန်</translation>
    </message>
    <message>
      <source>Click an auction to fill the ticket with the price that would lead it.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>ဦးဆောင်မည့်ဈေးဖြင့် ပုံစံဖြည့်ရန် လေလံကို နှိပ်ပါ။</translation>
    </message>
    <message>
      <source>You started it</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>သင်စထား</translation>
    </message>
    <message>
      <source>You lead</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>သင်ဦးဆောင်</translation>
    </message>
    <message>
      <source>Not started yet</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>မစတင်သေးပါ</translation>
    </message>
    <message>
      <source>Blocks that wait for your side, or for your contra firm's, will appear here.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>သင့်ဘက် သို့မဟုတ် တစ်ဖက်ကုမ္ပဏီကို စောင့်နေသော ဘလော့များကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Waits for</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>စောင့်နေသည်</translation>
    </message>
    <message>
      <source>You</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>သင်</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>တန်ဖိုး</translation>
    </message>
    <message>
      <source>Market operations key in blocks on this venue.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>ဤအိတ်ချိန်းတွင် ဘလော့ကို ဈေးကွက်စီမံဌာနက သွင်းသည်။</translation>
    </message>
    <message>
      <source>New block</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>ဘလော့သစ်</translation>
    </message>
    <message>
      <source>Click a block that waits for you to fill the ticket with your side.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>သင့်ဘက်ဖြင့် ပုံစံဖြည့်ရန် သင့်ကို စောင့်နေသော ဘလော့ကို နှိပ်ပါ။</translation>
    </message>
    <message>
      <source>Your side</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>သင့်ဘက်</translation>
    </message>
    <message>
      <source>Your firm has no own account to take a trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>သင့်ကုမ္ပဏီတွင် လွှဲယူရန် ကိုယ်ပိုင်အကောင့် မရှိပါ။</translation>
    </message>
    <message>
      <source>No trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>လျှောက်နိုင်သော အရောင်းအဝယ် မရှိပါ။</translation>
    </message>
    <message>
      <source>any of the latest</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>နောက်ဆုံးများထဲမှ တစ်ခုခု</translation>
    </message>
    <message>
      <source>No such trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>လျှောက်နိုင်သော ထိုအရောင်းအဝယ် မရှိပါ။</translation>
    </message>
    <message>
      <source>Apply by {deadline} of the next trading day. If it is approved, your own account takes the trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>နောက်ဈေးဖွင့်ရက် {deadline} နောက်ဆုံးထား၍ လျှောက်ပါ။ ခွင့်ပြုလျှင် ကိုယ်ပိုင်အကောင့်က လွှဲယူမည်။</translation>
    </message>
    <message>
      <source>Report a trade error</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>အရောင်းအဝယ်အမှား တင်ပြရန်</translation>
    </message>
    <message>
      <source>Apply</source>
      <comment>make an application</comment>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>လျှောက်ရန်</translation>
    </message>
    <message>
      <source>Causes</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>အကြောင်းများ</translation>
    </message>
    <message>
      <source>Ctrl+G, then: buy 100 SYMBOL PRICE</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Ctrl+G ပြီးလျှင်: buy 100 SYMBOL PRICE</translation>
    </message>
    <message>
      <source>Command line</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>အမိန့်စာကြောင်း</translation>
    </message>
    <message>
      <source>Enter: {order} for {account}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {account} အတွက် {order}</translation>
    </message>
    <message>
      <source>Enter: cancel {orders}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {orders} ပယ်ဖျက်</translation>
    </message>
    <message>
      <source>Enter: an alert when {symbol} trades at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {symbol} {price} ရောက်လျှင် သတိပေး</translation>
    </message>
    <message>
      <source>Enter: show {symbol}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {symbol} ပြ</translation>
    </message>
    <message>
      <source>An alert is set for {symbol} at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>{symbol} အတွက် {price} တွင် သတိပေးမည်</translation>
    </message>
    <message>
      <source>Depth</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>ဈေးအနက်</translation>
    </message>
    <message>
      <source>Orders gather for the auction. None overlap yet.</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>လေလံအတွက် အော်ဒါ စုနေသည်။ ဈေး မဆုံသေးပါ။</translation>
    </message>
    <message>
      <source>{indicative_qty:,} would trade at {indicative_price}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{indicative_price} ဖြင့် {indicative_qty:,} တွဲမည်</translation>
    </message>
    <message>
      <source>{match}, counting icebergs' hidden parts</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{match} (Iceberg ဝှက်ထားပိုင်း အပါ)</translation>
    </message>
    <message>
      <source>Orders overlap until the auction: {match}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>လေလံအထိ ဈေးထပ်နေမည်: {match}</translation>
    </message>
    <message>
      <source>{bids:,} bid and {asks:,} ask prices</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>ဝယ်ဈေး {bids:,}၊ ရောင်းဈေး {asks:,} ဆင့်</translation>
    </message>
    <message>
      <source>Spread {spread} · {levels}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>ကွာဟ {spread} · {levels}</translation>
    </message>
    <message>
      <source>Mine</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>မိမိ</translation>
    </message>
    <message>
      <source>Total</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ပေါင်း</translation>
    </message>
    <message>
      <source>Bid</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ဝယ်ဈေး</translation>
    </message>
    <message>
      <source>Ask</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ရောင်းဈေး</translation>
    </message>
    <message>
      <source>Bids and asks will appear here.</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>ဝယ်ဈေး၊ ရောင်းဈေးများကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Executions</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>တွဲမှု</translation>
    </message>
    <message>
      <source>Today's fills will appear here, each with its fee.</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ယနေ့ တွဲမှုများနှင့် ဝန်ဆောင်ခကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Net cash</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>အသားတင်ငွေ</translation>
    </message>
    <message>
      <source>Settles</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>ရှင်းရက်</translation>
    </message>
    <message>
      <source>Report an error…</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>အမှားတင်ပြ…</translation>
    </message>
    <message>
      <source>{fills} · fees {fees} {currency} · net cash {net} {currency}</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{fills} · ဝန်ဆောင်ခ {fees} {currency} · အသားတင် {net} {currency}</translation>
    </message>
    <message>
      <source>{count:,} fill</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>တွဲမှု {count:,} ခု</translation>
    </message>
    <message>
      <source>{count:,} fills</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>တွဲမှု {count:,} ခု</translation>
    </message>
    <message>
      <source>Self-trades: allow</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ကိုယ့်ချင်းတွဲ: ခွင့်ပြု</translation>
    </message>
    <message>
      <source>Self-trades: cancel resting</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ကိုယ့်ချင်းတွဲ: အဟောင်းဖျက်</translation>
    </message>
    <message>
      <source>Self-trades: cancel incoming</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ကိုယ့်ချင်းတွဲ: အသစ်ဖျက်</translation>
    </message>
    <message>
      <source>Shares that this account holds, or has bought, will appear here.</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ဤအကောင့် ပိုင်သော၊ ဝယ်ထားသော ရှယ်ယာများကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Self-trade prevention</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ကိုယ့်ချင်းတွဲမှု တားဆီးခြင်း</translation>
    </message>
    <message>
      <source>available</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>သုံးနိုင်</translation>
    </message>
    <message>
      <source>settled</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ရှင်းပြီး</translation>
    </message>
    <message>
      <source>receivable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ရရန်</translation>
    </message>
    <message>
      <source>payable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ပေးရန်</translation>
    </message>
    <message>
      <source>fees owed</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ဝန်ဆောင်ခကျန်</translation>
    </message>
    <message>
      <source>reserved</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>ဖယ်ထား</translation>
    </message>
    <message>
      <source>Cash in {currency}: {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>{currency} ငွေ: {amounts_held}</translation>
    </message>
    <message>
      <source>Cash in {currency} (no cash check): {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>{currency} ငွေ (ငွေမစစ်): {amounts_held}</translation>
    </message>
    <message>
      <source>Mine · ahead</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>မိမိ · ရှေ့က</translation>
    </message>
    <message>
      <source>Traded</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>တွဲပြီး</translation>
    </message>
    <message>
      <source>Buy at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ဤဈေးဖြင့် ဝယ်ရန်</translation>
    </message>
    <message>
      <source>Sell at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ဤဈေးဖြင့် ရောင်းရန်</translation>
    </message>
    <message>
      <source>Cancel at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>ဤဈေးတွင် ပယ်ဖျက်ရန်</translation>
    </message>
    <message>
      <source>A click fills the ticket. Drag your order to move it; click it to cancel.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>နှိပ်လျှင် ပုံစံဖြည့်မည်။ သင့်အော်ဒါကို ရွှေ့ရန် ဆွဲပါ၊ ပယ်ဖျက်ရန် နှိပ်ပါ။</translation>
    </message>
    <message>
      <source>ARMED: a click in Bid buys, and in Ask sells, at once. Esc disarms.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>အသင့်: ဝယ်ဈေးတွင် နှိပ်လျှင် ချက်ချင်းဝယ်၊ ရောင်းဈေးတွင် ချက်ချင်းရောင်းမည်။ Esc ဖြင့် ဖြုတ်ပါ။</translation>
    </message>
    <message>
      <source>Ladder</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>လှေကား</translation>
    </message>
    <message>
      <source>Arm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>အသင့်ပြင်</translation>
    </message>
    <message>
      <source>Disarm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ဖြုတ်ရန်</translation>
    </message>
    <message>
      <source>Recentre</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>အလယ်သို့</translation>
    </message>
    <message>
      <source>ARMED</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>အသင့်</translation>
    </message>
    <message>
      <source>Size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ပမာဏ {key}</translation>
    </message>
    <message>
      <source>Keep this as size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ပမာဏ {key} အဖြစ် မှတ်ရန်</translation>
    </message>
    <message>
      <source>Your orders will appear here. Send one from the ticket.</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>သင့်အော်ဒါများကို ဤနေရာတွင် ပြမည်။ အော်ဒါပုံစံမှ ပို့ပါ။</translation>
    </message>
    <message>
      <source>Open only</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>အော်ဒါကျန်သာ</translation>
    </message>
    <message>
      <source>Positions</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>လက်ကျန်</translation>
    </message>
    <message>
      <source>What you hold will appear here, with its cost and profit.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>သင့်ပိုင်ဆိုင်မှု၊ အရင်းနှင့် အမြတ်ကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Average cost</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ပျမ်းမျှအရင်း</translation>
    </message>
    <message>
      <source>Mark</source>
      <comment>price that values a position</comment>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>တွက်ဈေး</translation>
    </message>
    <message>
      <source>Unrealised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>မပေါ်သေးအမြတ်</translation>
    </message>
    <message>
      <source>Realised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ပေါ်ပြီးအမြတ်</translation>
    </message>
    <message>
      <source>Fees paid</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ပေးပြီးခ</translation>
    </message>
    <message>
      <source>Any account</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>အကောင့်မရွေး</translation>
    </message>
    <message>
      <source>Cash</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ငွေ</translation>
    </message>
    <message>
      <source>Buying power</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ဝယ်နိုင်အား</translation>
    </message>
    <message>
      <source>The cash and shares that your trades will move, and on which day, will appear here.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>အရောင်းအဝယ်ကြောင့် ဝင်ထွက်မည့် ငွေ၊ ရှယ်ယာနှင့် ရက်ကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Cash, after fees</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ဝန်ဆောင်ခနုတ်ငွေ</translation>
    </message>
    <message>
      <source>Shares</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>ရှယ်ယာ</translation>
    </message>
    <message>
      <source>Type a price and press Enter, to be told when the selected security trades there.</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ရွေးထားသောစတော့ ဈေးရောက်လျှင် သိရရန် ဈေးရိုက်ပြီး Enter နှိပ်ပါ။</translation>
    </message>
    <message>
      <source>When it</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ဈေး</translation>
    </message>
    <message>
      <source>rises to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>တက်ရောက်လျှင်</translation>
    </message>
    <message>
      <source>falls to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>ကျရောက်လျှင်</translation>
    </message>
    <message>
      <source>Set an alert</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>သတိပေးရန်</translation>
    </message>
    <message>
      <source>{symbol} has traded at {price} or beyond</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{symbol} သည် {price} သို့ ရောက်ခဲ့ သို့မဟုတ် ကျော်ခဲ့ပြီ</translation>
    </message>
    <message>
      <source>Reached at {time}</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{time} တွင် ရောက်</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>စောင့်ဆဲ</translation>
    </message>
    <message>
      <source>Indicative</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>ခန့်မှန်းဈေး</translation>
    </message>
    <message>
      <source>Day's range</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>နိမ့်–မြင့်</translation>
    </message>
    <message>
      <source>Quote</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>ဈေးနှုန်း</translation>
    </message>
    <message>
      <source>No security is listed yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>စာရင်းဝင် စတော့ မရှိသေးပါ</translation>
    </message>
    <message>
      <source>ends in {left} · {cause}</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>{left} အကြာ ပြီး · {cause}</translation>
    </message>
    <message>
      <source>no match yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>မဆုံသေး</translation>
    </message>
    <message>
      <source>Rules</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>စည်းမျဉ်း</translation>
    </message>
    <message>
      <source>* Assumed: the exchange's own text does not give this value.</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>* ယူဆချက်: အိတ်ချိန်း၏ မူရင်းစာတွင် ဤတန်ဖိုး မပါပါ။</translation>
    </message>
    <message>
      <source>DAY · today</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>DAY · ယနေ့</translation>
    </message>
    <message>
      <source>GTC · standing</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTC · မဖျက်မချင်း</translation>
    </message>
    <message>
      <source>GTD · till a date</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTD · ရက်အထိ</translation>
    </message>
    <message>
      <source>GTT · till a time</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTT · အချိန်အထိ</translation>
    </message>
    <message>
      <source>IOC · any now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>IOC · ရသမျှ ယခု</translation>
    </message>
    <message>
      <source>FOK · all now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>FOK · အကုန် ယခု</translation>
    </message>
    <message>
      <source>OPG · opening</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>OPG · အဖွင့်</translation>
    </message>
    <message>
      <source>any</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>မရွေး</translation>
    </message>
    <message>
      <source>all</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>အားလုံး</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>မဟုတ်</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ဟုတ်</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>အမျိုးအစား</translation>
    </message>
    <message>
      <source>Minimum fill</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>အနည်းဆုံးတွဲ</translation>
    </message>
    <message>
      <source>Show (iceberg)</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ပြ (Iceberg)</translation>
    </message>
    <message>
      <source>Post only</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>တင်ရုံသာ</translation>
    </message>
    <message>
      <source>choose…</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ရွေးပါ…</translation>
    </message>
    <message>
      <source>Limit</source>
      <comment>order type</comment>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>ကန့်သတ်ဈေး</translation>
    </message>
    <message>
      <source>The link was lost before the answer. The order is not sent again, and its fate will show here once the link is back.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>အဖြေမရမီ လိုင်းပြတ်သွားသည်။ အော်ဒါကို ထပ်မပို့ပါ။ လိုင်းပြန်ရလျှင် ရလဒ်ကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Ticket</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>အော်ဒါပုံစံ</translation>
    </message>
    <message>
      <source>No security is listed</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>စာရင်းဝင် စတော့ မရှိပါ</translation>
    </message>
    <message>
      <source>Send the order</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>အော်ဒါ ပို့ရန်</translation>
    </message>
    <message>
      <source>Confirm: {caption}</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>အတည်ပြု: {caption}</translation>
    </message>
    <message>
      <source>{warned} Send it again to confirm.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>{warned} အတည်ပြုရန် ထပ်ပို့ပါ။</translation>
    </message>
    <message>
      <source>Fate unknown</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ရလဒ် မသိရ</translation>
    </message>
    <message>
      <source>Sending…</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ပို့နေသည်…</translation>
    </message>
    <message>
      <source>Can sell</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>ရောင်းနိုင်</translation>
    </message>
    <message>
      <source>Cash available</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>သုံးနိုင်ငွေ</translation>
    </message>
    <message>
      <source>Send this unusual order?</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ပုံမှန်မဟုတ်သော ဤအော်ဒါကို ပို့မလား။</translation>
    </message>
    <message>
      <source>Send it</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ပို့မည်</translation>
    </message>
    <message>
      <source>In {names}.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>{names} တွင်။</translation>
    </message>
    <message>
      <source>An order beyond either bound is sent only once you confirm it. 0 switches a bound off.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ကန့်သတ်ချက် ကျော်သော အော်ဒါကို အတည်ပြုမှ ပို့မည်။ ၀ ထည့်လျှင် ကန့်သတ်ချက် ပိတ်မည်။</translation>
    </message>
    <message>
      <source>Warnings</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ကြိုသတိပေးမှု</translation>
    </message>
    <message>
      <source>Percent from the market</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ပေါက်ဈေးမှ ရာခိုင်နှုန်း</translation>
    </message>
    <message>
      <source>Times the usual trade</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>ပုံမှန်ပမာဏ၏ အဆ</translation>
    </message>
    <message>
      <source>auction</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>လေလံ</translation>
    </message>
    <message>
      <source>Time and sales</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>တွဲစာရင်း</translation>
    </message>
    <message>
      <source>Today's trades in the selected security will appear here.</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ရွေးထားသော စတော့၏ ယနေ့ အရောင်းအဝယ်ကို ဤနေရာတွင် ပြမည်။</translation>
    </message>
    <message>
      <source>Taker</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>စသူ</translation>
    </message>
    <message>
      <source>Earlier trades</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ယခင် တွဲမှုများ</translation>
    </message>
    <message>
      <source>No trades yet today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ယနေ့ အရောင်းအဝယ် မရှိသေးပါ</translation>
    </message>
    <message>
      <source>All {count:,} of today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>ယနေ့ {count:,} ခုလုံး</translation>
    </message>
    <message>
      <source>The latest {count:,}</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>နောက်ဆုံး {count:,} ခု</translation>
    </message>
    <message>
      <source>Watchlist</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>စောင့်ကြည့်စာရင်း</translation>
    </message>
    <message>
      <source>New watchlist…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>စာရင်းသစ်…</translation>
    </message>
    <message>
      <source>Change it…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>ပြောင်းရန်…</translation>
    </message>
    <message>
      <source>Delete it</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>ဖျက်ရန်</translation>
    </message>
    <message>
      <source>Lists</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>စာရင်း</translation>
    </message>
    <message>
      <source>Tick the securities that it shows.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>ပြမည့် စတော့များကို အမှန်ခြစ်ပါ။</translation>
    </message>
    <message>
      <source>Give it a name and at least one security.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>အမည်နှင့် အနည်းဆုံး စတော့တစ်ခု ထည့်ပါ။</translation>
    </message>
    <message>
      <source>Trade</source>
      <comment>the workspace</comment>
      <extracomment>ui/trade/workspace.py</extracomment>
      <translation>ရောင်းဝယ်</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>ui/widgets/dialogs.py</extracomment>
      <translation>နောက်သို့</translation>
    </message>
    <message>
      <source>{kinds};;All files (*)</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>{kinds};;ဖိုင်အားလုံး (*)</translation>
    </message>
    <message>
      <source>Choose one from the list.</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>စာရင်းမှ တစ်ခု ရွေးပါ။</translation>
    </message>
    <message>
      <source>{symbol} is not listed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} စာရင်းဝင် မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>There is no open order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အော်ဒါကျန် {order} မရှိပါ</translation>
    </message>
    <message>
      <source>There is no order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အော်ဒါ {order} မရှိပါ</translation>
    </message>
    <message>
      <source>There is no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အကောင့် {account} မရှိပါ</translation>
    </message>
    <message>
      <source>There is no firm {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ကုမ္ပဏီ {name} မရှိပါ</translation>
    </message>
    <message>
      <source>Your firm has no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>သင့်ကုမ္ပဏီတွင် အကောင့် {account} မရှိပါ</translation>
    </message>
    <message>
      <source>The id {order} is already in use</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အမှတ် {order} ကို သုံးထားပြီးဖြစ်သည်</translation>
    </message>
    <message>
      <source>There is no trade {order} that can still be corrected</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ပြင်နိုင်သေးသော အရောင်းအဝယ် {order} မရှိပါ</translation>
    </message>
    <message>
      <source>{account} is not an own account of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} သည် {name} ၏ ကိုယ်ပိုင်အကောင့် မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>{symbol} is delisted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} ကို စာရင်းပယ်ထားသည်</translation>
    </message>
    <message>
      <source>{symbol} is suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} ကို ဆိုင်းငံ့ထားသည်</translation>
    </message>
    <message>
      <source>New orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{state} တွင် အော်ဒါသစ် လက်မခံပါ</translation>
    </message>
    <message>
      <source>You cannot amend orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{state} တွင် အော်ဒါ ပြင်၍ မရပါ</translation>
    </message>
    <message>
      <source>You cannot cancel orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{state} တွင် အော်ဒါ ပယ်ဖျက်၍ မရပါ</translation>
    </message>
    <message>
      <source>{feature} orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{state} တွင် {feature} အော်ဒါ လက်မခံပါ</translation>
    </message>
    <message>
      <source>OPG orders are taken only in the opening call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>OPG အော်ဒါကို အဖွင့်လေလံချိန်တွင်သာ လက်ခံသည်</translation>
    </message>
    <message>
      <source>{subject} is already halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} ကို ယာယီရပ်ထားပြီး ဖြစ်သည်</translation>
    </message>
    <message>
      <source>{subject} is already suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} ကို ဆိုင်းငံ့ထားပြီး ဖြစ်သည်</translation>
    </message>
    <message>
      <source>{subject} is not halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} ကို ယာယီရပ်မထားပါ</translation>
    </message>
    <message>
      <source>{subject} is not in a call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} သည် လေလံချိန် မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>The market is closed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဈေးကွက် ပိတ်ထားသည်</translation>
    </message>
    <message>
      <source>Orders are not taken until the instructor starts the clock</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>သင်တန်းဆရာက နာရီ မစမချင်း အော်ဒါ လက်မခံပါ</translation>
    </message>
    <message>
      <source>{feature} orders are not offered here</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဤနေရာတွင် {feature} အော်ဒါ မရပါ</translation>
    </message>
    <message>
      <source>{feature} orders cannot be {other} orders</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} အော်ဒါသည် {other} အော်ဒါ မဖြစ်နိုင်ပါ</translation>
    </message>
    <message>
      <source>Only a block order has a contra firm or a trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဘလော့အော်ဒါတွင်သာ တစ်ဖက်ကုမ္ပဏီနှင့် အရောင်းအဝယ်အမှတ် ပါသည်</translation>
    </message>
    <message>
      <source>This venue has no {feature}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဤအိတ်ချိန်းတွင် {feature} မရှိပါ</translation>
    </message>
    <message>
      <source>Only market operations may do this</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဈေးကွက်စီမံဌာနသာ လုပ်ခွင့်ရှိသည်</translation>
    </message>
    <message>
      <source>Market operations have stopped the orders of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဈေးကွက်စီမံဌာနက {name} ၏ အော်ဒါများကို ရပ်ထားသည်</translation>
    </message>
    <message>
      <source>A viewer can only watch</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ကြည့်ရှုသူသည် ကြည့်ရုံသာ ရသည်</translation>
    </message>
    <message>
      <source>{feature} orders are not yours to {action}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} အော်ဒါကို သင် {action}ခွင့် မရှိပါ</translation>
    </message>
    <message>
      <source>An auction to {side} {symbol} is running; join its other side</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} {side}ရန် လေလံ ရှိနေသည်၊ အခြားဘက်မှ ပါဝင်ပါ</translation>
    </message>
    <message>
      <source>Your firm has no notice from the exchange of an auction to {side} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>သင့်ကုမ္ပဏီတွင် {symbol} {side}ရန် လေလံအတွက် အိတ်ချိန်း၏ ကြေညာချက် မရှိပါ</translation>
    </message>
    <message>
      <source>Trades have not reached the {limit} limit on {days} trading days running</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{limit} ဘောင်ကို ဈေးဖွင့်ရက် {days} ရက် ဆက်တိုက် မထိသေးပါ</translation>
    </message>
    <message>
      <source>A block order needs its contra firm and its trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဘလော့အော်ဒါတွင် တစ်ဖက်ကုမ္ပဏီနှင့် အရောင်းအဝယ်အမှတ် လိုသည်</translation>
    </message>
    <message>
      <source>There is no contra firm {contra}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>တစ်ဖက်ကုမ္ပဏီ {contra} မရှိပါ</translation>
    </message>
    <message>
      <source>The ex-date, {expire}, has already begun</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ခံစားခွင့်ပြတ်ရက် {expire} ရောက်ပြီးဖြစ်သည်</translation>
    </message>
    <message>
      <source>Applications for this trade closed at {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဤအရောင်းအဝယ်အတွက် လျှောက်ချိန် {expire} တွင် ကုန်ပြီ</translation>
    </message>
    <message>
      <source>A {tif} order takes an expiry date</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{tif} အော်ဒါတွင် သက်တမ်းကုန်ရက် လိုသည်</translation>
    </message>
    <message>
      <source>A GTT order takes an expiry time</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>GTT အော်ဒါတွင် သက်တမ်းကုန်ချိန် လိုသည်</translation>
    </message>
    <message>
      <source>{tif} orders take no expiry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{tif} အော်ဒါတွင် သက်တမ်းကုန်ချိန် မထည့်ရပါ</translation>
    </message>
    <message>
      <source>{expire} has passed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} လွန်သွားပြီ</translation>
    </message>
    <message>
      <source>No trading is left on or before {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} အထိ ရောင်းဝယ်ချိန် မကျန်ပါ</translation>
    </message>
    <message>
      <source>{expire} is after {latest}, which is {days} days from entry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} သည် တင်ချိန်မှ {days} ရက်ပြည့်သော {latest} ထက် နောက်ကျသည်</translation>
    </message>
    <message>
      <source>The quantity must be at least 1, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အရေအတွက် အနည်းဆုံး ၁ ဖြစ်ရမည်၊ {qty:,} မရပါ</translation>
    </message>
    <message>
      <source>{qty:,} is above the largest quantity, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} သည် အများဆုံး အရေအတွက် {most:,} ထက် များသည်</translation>
    </message>
    <message>
      <source>{qty:,} is not a multiple of the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} သည် လော့ {lot:,} ၏ ဆတိုး မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>{qty:,} is not above the {filled:,} already filled</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} သည် တွဲပြီး {filled:,} ထက် မများပါ</translation>
    </message>
    <message>
      <source>{qty:,} is above your firm's largest order, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} သည် သင့်ကုမ္ပဏီ၏ အကြီးဆုံးအော်ဒါ {most:,} ထက် များသည်</translation>
    </message>
    <message>
      <source>A value of {needed:,} is above your firm's limit of {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>တန်ဖိုး {needed:,} သည် သင့်ကုမ္ပဏီ၏ ကန့်သတ်ချက် {most:,} ထက် များသည်</translation>
    </message>
    <message>
      <source>{qty:,} is below the smallest block, {least:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} သည် အငယ်ဆုံးဘလော့ {least:,} ထက် နည်းသည်</translation>
    </message>
    <message>
      <source>An odd lot is below the lot of {lot:,}, and {qty:,} is not</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>လော့မပြည့်သည် လော့ {lot:,} ထက် နည်းရမည်၊ {qty:,} မရပါ</translation>
    </message>
    <message>
      <source>The auction is for {whole:,}, all or none, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>လေလံသည် {whole:,} အကုန်မှတွဲ ဖြစ်သည်၊ {qty:,} မရပါ</translation>
    </message>
    <message>
      <source>The minimum fill must be from 1 to {qty:,}, not {min_qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အနည်းဆုံးတွဲ ပမာဏသည် ၁ မှ {qty:,} ဖြစ်ရမည်၊ {min_qty:,} မရပါ</translation>
    </message>
    <message>
      <source>Showing {display:,} of {qty:,} is not above {share}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} အနက် {display:,} ပြခြင်းသည် {share} ထက် မများပါ</translation>
    </message>
    <message>
      <source>Showing {display:,} is off the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{display:,} ပြခြင်းသည် လော့ {lot:,} နှင့် မကိုက်ပါ</translation>
    </message>
    <message>
      <source>{price:,} is not a multiple of the tick of {tick:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} သည် ဈေးဆင့် {tick:,} ၏ ဆတိုး မဟုတ်ပါ</translation>
    </message>
    <message>
      <source>{price:,} is above today's upper limit of {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} သည် ယနေ့ အထက်ဘောင် {upper:,} ထက် မြင့်သည်</translation>
    </message>
    <message>
      <source>{price:,} is below today's lower limit of {lower:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} သည် ယနေ့ အောက်ဘောင် {lower:,} ထက် နိမ့်သည်</translation>
    </message>
    <message>
      <source>A price is above 0 and at most {most:,}, unlike {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ဈေးသည် ၀ အထက်၊ အများဆုံး {most:,} ဖြစ်ရမည်၊ {price:,} မရပါ</translation>
    </message>
    <message>
      <source>Only the closing price, {close:,}, trades now, not {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ယခု အပိတ်ဈေး {close:,} ဖြင့်သာ ရသည်၊ {price:,} မရပါ</translation>
    </message>
    <message>
      <source>No valid price lies from {lower:,} to {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{lower:,} မှ {upper:,} အတွင်း မှန်ကန်သောဈေး မရှိပါ</translation>
    </message>
    <message>
      <source>{price:,} does not meet the auction's price of {asked:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} သည် လေလံဈေး {asked:,} ကို မမီပါ</translation>
    </message>
    <message>
      <source>{price:,} does not beat the standing {standing:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} သည် လက်ရှိ {standing:,} ထက် မသာပါ</translation>
    </message>
    <message>
      <source>The last price, {last:,}, has already reached the stop of {stop:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>နောက်ဆုံးဈေး {last:,} သည် Stop ဈေး {stop:,} သို့ ရောက်ပြီးဖြစ်သည်</translation>
    </message>
    <message>
      <source>A post-only order at {price:,} would trade at once</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} ဖြင့် တင်ရုံသာ အော်ဒါသည် ချက်ချင်း တွဲသွားမည်</translation>
    </message>
    <message>
      <source>{account} has {available:,} {symbol} available to sell, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} တွင် {symbol} {available:,} သာ ရောင်းနိုင်သည်၊ {needed:,} မရပါ</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} မှ {symbol} {available:,} သာ ထုတ်နိုင်သည်၊ {needed:,} မရပါ</translation>
    </message>
    <message>
      <source>This would leave {account} short of {needed:,} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} တွင် {symbol} {needed:,} လိုသွားမည်</translation>
    </message>
    <message>
      <source>This would overdraw {account} by {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} တွင် ငွေ {needed:,} လိုသွားမည်</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} in cash, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} မှ ငွေ {available:,} သာ ထုတ်နိုင်သည်၊ {needed:,} မရပါ</translation>
    </message>
    <message>
      <source>The order needs {needed:,} with its fee, and {account} has {available:,} available</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>အော်ဒါအတွက် ဝန်ဆောင်ခအပါ {needed:,} လိုပြီး {account} တွင် {available:,} သာ သုံးနိုင်သည်</translation>
    </message>
    <message>
      <source>{symbol} has no upper limit, so no cash can cover a market buy; give a price</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} တွင် အထက်ဘောင် မရှိ၍ ပေါက်ဈေးအဝယ်ကို ငွေဖြင့် အာမမခံနိုင်ပါ၊ ဈေးထည့်ပါ</translation>
    </message>
    <message>
      <source>Foreign accounts have room for {room:,} more {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>နိုင်ငံခြားအကောင့်များ {symbol} {room:,} သာ ထပ်ဝယ်နိုင်သည်၊ {needed:,} မရပါ</translation>
    </message>
    <message>
      <source>{name} already exists</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{name} ရှိပြီးဖြစ်သည်</translation>
    </message>
    <message>
      <source>see</source>
      <extracomment>exchange_core/feeds/queries/books.py, in a refusal</extracomment>
      <translation>ကြည့်</translation>
    </message>
    <message>
      <source>practice clock</source>
      <extracomment>exchange_core/sequencer/clock.py, in a refusal</extracomment>
      <translation>လေ့ကျင့်နာရီ</translation>
    </message>
    <message>
      <source>dynamic limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>ရွေ့လျားဘောင်</translation>
    </message>
    <message>
      <source>freezing of limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>ဘောင် ထိန်းထားခြင်း</translation>
    </message>
    <message>
      <source>notices of all-or-none auctions</source>
      <extracomment>exchange_core/venue/orders/all_or_none.py, in a refusal</extracomment>
      <translation>AON လေလံ ကြေညာချက်များ</translation>
    </message>
    <message>
      <source>Resting</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>တင်ထားပြီး</translation>
    </message>
    <message>
      <source>made into stop</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>Stop သို့ ပြောင်းသော</translation>
    </message>
    <message>
      <source>Regular</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>ပုံမှန်</translation>
    </message>
    <message>
      <source>Odd-lot</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>လော့မပြည့်</translation>
    </message>
    <message>
      <source>Minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>အနည်းဆုံးတွဲ</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Stop</translation>
    </message>
    <message>
      <source>Post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>တင်ရုံသာ</translation>
    </message>
    <message>
      <source>minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>အနည်းဆုံးတွဲ</translation>
    </message>
    <message>
      <source>iceberg</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Iceberg</translation>
    </message>
    <message>
      <source>stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Stop</translation>
    </message>
    <message>
      <source>post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>တင်ရုံသာ</translation>
    </message>
    <message>
      <source>static</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>ပုံသေ</translation>
    </message>
    <message>
      <source>dynamic</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>ရွေ့လျား</translation>
    </message>
    <message>
      <source>Market summary</source>
      <extracomment>a report</extracomment>
      <translation>ဈေးကွက် အကျဉ်းချုပ်</translation>
    </message>
    <message>
      <source>Trades by member</source>
      <extracomment>a report</extracomment>
      <translation>အဖွဲ့ဝင်အလိုက် အရောင်းအဝယ်</translation>
    </message>
    <message>
      <source>Orders by member</source>
      <extracomment>a report</extracomment>
      <translation>အဖွဲ့ဝင်အလိုက် အော်ဒါ</translation>
    </message>
    <message>
      <source>Net settlement obligations</source>
      <extracomment>a report</extracomment>
      <translation>အသားတင် ရှင်းရန်စာရင်း</translation>
    </message>
    <message>
      <source>Audit trail</source>
      <extracomment>a report</extracomment>
      <translation>စိစစ်ရေး မှတ်တမ်း</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>a report</extracomment>
      <translation>အချိန်</translation>
    </message>
    <message>
      <source>Who</source>
      <extracomment>a report</extracomment>
      <translation>လုပ်သူ</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>a report</extracomment>
      <translation>ကိစ္စ</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>a report</extracomment>
      <translation>အသေးစိတ်</translation>
    </message>
    <message>
      <source>Why</source>
      <extracomment>a report</extracomment>
      <translation>အကြောင်း</translation>
    </message>
    <message>
      <source>Sides</source>
      <extracomment>a report</extracomment>
      <translation>ဘက်</translation>
    </message>
    <message>
      <source>Bought</source>
      <extracomment>a report</extracomment>
      <translation>ဝယ်ပြီး</translation>
    </message>
    <message>
      <source>Sold</source>
      <extracomment>a report</extracomment>
      <translation>ရောင်းပြီး</translation>
    </message>
    <message>
      <source>Fees reversed</source>
      <extracomment>a report</extracomment>
      <translation>ပြန်အမ်းခ</translation>
    </message>
    <message>
      <source>Net shares</source>
      <extracomment>a report</extracomment>
      <translation>အသားတင်ရှယ်ယာ</translation>
    </message>
    <message>
      <source>Firm's net cash</source>
      <extracomment>a report</extracomment>
      <translation>ကုမ္ပဏီ အသားတင်ငွေ</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>a report</extracomment>
      <translation>ပေးရက်</translation>
    </message>
    <message>
      <source>Members pay</source>
      <extracomment>a report</extracomment>
      <translation>အဖွဲ့ဝင် ပေးရန်</translation>
    </message>
    <message>
      <source>Members receive</source>
      <extracomment>a report</extracomment>
      <translation>အဖွဲ့ဝင် ရရန်</translation>
    </message>
    <message>
      <source>Corrected</source>
      <extracomment>a report</extracomment>
      <translation>ပြင်ပြီး</translation>
    </message>
    <message>
      <source>Former account</source>
      <extracomment>a report</extracomment>
      <translation>ယခင်အကောင့်</translation>
    </message>
    <message>
      <source>Refusal</source>
      <extracomment>a report</extracomment>
      <translation>ငြင်းပယ်မှု</translation>
    </message>
    <message>
      <source>High</source>
      <extracomment>a report</extracomment>
      <translation>အမြင့်</translation>
    </message>
    <message>
      <source>Low</source>
      <extracomment>a report</extracomment>
      <translation>အနိမ့်</translation>
    </message>
    <message>
      <source>Last</source>
      <extracomment>a report</extracomment>
      <translation>နောက်ဆုံး</translation>
    </message>
    <message>
      <source>Change %</source>
      <extracomment>a report</extracomment>
      <translation>တက်/ကျ %</translation>
    </message>
    <message>
      <source>Index change %</source>
      <extracomment>a report</extracomment>
      <translation>ညွှန်းကိန်း တက်/ကျ %</translation>
    </message>
    <message>
      <source>Tape</source>
      <extracomment>a report</extracomment>
      <translation>တွဲစာရင်း</translation>
    </message>
    <message>
      <source>securities</source>
      <extracomment>what is imported</extracomment>
      <translation>စတော့များ</translation>
    </message>
    <message>
      <source>accounts</source>
      <extracomment>what is imported</extracomment>
      <translation>အကောင့်များ</translation>
    </message>
    <message>
      <source>users</source>
      <extracomment>what is imported</extracomment>
      <translation>အသုံးပြုသူများ</translation>
    </message>
    <message>
      <source>holidays</source>
      <extracomment>what is imported</extracomment>
      <translation>ပိတ်ရက်များ</translation>
    </message>
    <message>
      <source>orders</source>
      <extracomment>what is imported</extracomment>
      <translation>အော်ဒါများ</translation>
    </message>
    <message>
      <source>enter</source>
      <extracomment>Action</extracomment>
      <translation>တင်</translation>
    </message>
    <message>
      <source>amend</source>
      <extracomment>Action</extracomment>
      <translation>ပြင်</translation>
    </message>
    <message>
      <source>cancel</source>
      <extracomment>Action</extracomment>
      <translation>ပယ်ဖျက်</translation>
    </message>
    <message>
      <source>open</source>
      <extracomment>AlertStatus</extracomment>
      <translation>မပြီးသေး</translation>
    </message>
    <message>
      <source>escalated</source>
      <extracomment>AlertStatus</extracomment>
      <translation>တင်ပြပြီး</translation>
    </message>
    <message>
      <source>closed</source>
      <extracomment>AlertStatus</extracomment>
      <translation>ပိတ်ပြီး</translation>
    </message>
    <message>
      <source>order</source>
      <extracomment>ActivityKind</extracomment>
      <translation>အော်ဒါ</translation>
    </message>
    <message>
      <source>trade</source>
      <extracomment>ActivityKind</extracomment>
      <translation>တွဲမှု</translation>
    </message>
    <message>
      <source>stands</source>
      <extracomment>SideStatus</extracomment>
      <translation>အတည်</translation>
    </message>
    <message>
      <source>claimed</source>
      <extracomment>SideStatus</extracomment>
      <translation>လျှောက်ထား</translation>
    </message>
    <message>
      <source>declined</source>
      <extracomment>SideStatus</extracomment>
      <translation>ပယ်ချပြီး</translation>
    </message>
    <message>
      <source>taken_over</source>
      <extracomment>SideStatus</extracomment>
      <translation>လွှဲယူပြီး</translation>
    </message>
    <message>
      <source>cancelled</source>
      <extracomment>SideStatus</extracomment>
      <translation>ပယ်ဖျက်ပြီး</translation>
    </message>
    <message>
      <source>split</source>
      <extracomment>ActionKind</extracomment>
      <translation>ရှယ်ယာခွဲ</translation>
    </message>
    <message>
      <source>dividend</source>
      <extracomment>ActionKind</extracomment>
      <translation>အမြတ်ဝေစု</translation>
    </message>
    <message>
      <source>rights</source>
      <extracomment>ActionKind</extracomment>
      <translation>ဝယ်ခွင့်</translation>
    </message>
    <message>
      <source>secondary</source>
      <extracomment>Segment</extracomment>
      <translation>တစ်ဆင့်ခံ</translation>
    </message>
    <message>
      <source>primary</source>
      <extracomment>Segment</extracomment>
      <translation>ကနဦး</translation>
    </message>
    <message>
      <source>firm</source>
      <extracomment>Party</extracomment>
      <translation>ကုမ္ပဏီ</translation>
    </message>
    <message>
      <source>user</source>
      <extracomment>Party</extracomment>
      <translation>အသုံးပြုသူ</translation>
    </message>
    <message>
      <source>trader</source>
      <extracomment>Role</extracomment>
      <translation>ရောင်းဝယ်သူ</translation>
    </message>
    <message>
      <source>supervisor</source>
      <extracomment>Role</extracomment>
      <translation>ကြီးကြပ်သူ</translation>
    </message>
    <message>
      <source>instructor</source>
      <extracomment>Role</extracomment>
      <translation>သင်တန်းဆရာ</translation>
    </message>
    <message>
      <source>viewer</source>
      <extracomment>Role</extracomment>
      <translation>ကြည့်ရှုသူ</translation>
    </message>
    <message>
      <source>opening</source>
      <extracomment>CallKind</extracomment>
      <translation>အဖွင့်</translation>
    </message>
    <message>
      <source>scheduled</source>
      <extracomment>CallKind</extracomment>
      <translation>ပုံမှန်</translation>
    </message>
    <message>
      <source>closing</source>
      <extracomment>CallKind</extracomment>
      <translation>အပိတ်</translation>
    </message>
    <message>
      <source>re-opening</source>
      <extracomment>CallKind</extracomment>
      <translation>ပြန်ဖွင့်</translation>
    </message>
    <message>
      <source>lower</source>
      <extracomment>Limit</extracomment>
      <translation>အောက်</translation>
    </message>
    <message>
      <source>upper</source>
      <extracomment>Limit</extracomment>
      <translation>အထက်</translation>
    </message>
    <message>
      <source>aon</source>
      <extracomment>BookName</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>odd</source>
      <extracomment>BookName</extracomment>
      <translation>လော့မပြည့်</translation>
    </message>
    <message>
      <source>filled</source>
      <extracomment>OrderStatus</extracomment>
      <translation>တွဲပြီး</translation>
    </message>
    <message>
      <source>expired</source>
      <extracomment>OrderStatus</extracomment>
      <translation>သက်တမ်းကုန်</translation>
    </message>
    <message>
      <source>buy</source>
      <extracomment>Side</extracomment>
      <translation>ဝယ်</translation>
    </message>
    <message>
      <source>sell</source>
      <extracomment>Side</extracomment>
      <translation>ရောင်း</translation>
    </message>
    <message>
      <source>Pre-Trading</source>
      <extracomment>State</extracomment>
      <translation>ဈေးမဖွင့်မီ</translation>
    </message>
    <message>
      <source>AUCTION</source>
      <extracomment>State</extracomment>
      <translation>လေလံ</translation>
    </message>
    <message>
      <source>Regular Trading</source>
      <extracomment>State</extracomment>
      <translation>ပုံမှန် ရောင်းဝယ်ချိန်</translation>
    </message>
    <message>
      <source>Break</source>
      <extracomment>State</extracomment>
      <translation>နားချိန်</translation>
    </message>
    <message>
      <source>Trading at Last</source>
      <extracomment>State</extracomment>
      <translation>အပိတ်ဈေး ရောင်းဝယ်ချိန်</translation>
    </message>
    <message>
      <source>HALT</source>
      <extracomment>State</extracomment>
      <translation>ယာယီရပ်</translation>
    </message>
    <message>
      <source>CLOSE</source>
      <extracomment>State</extracomment>
      <translation>ဈေးပိတ်</translation>
    </message>
    <message>
      <source>Post Close</source>
      <extracomment>State</extracomment>
      <translation>ဈေးပိတ်ပြီး</translation>
    </message>
    <message>
      <source>HALT AND CLOSE</source>
      <extracomment>State</extracomment>
      <translation>ရပ်၍ပိတ်</translation>
    </message>
    <message>
      <source>unknown symbol</source>
      <extracomment>Reason</extracomment>
      <translation>သင်္ကေတ မရှိ</translation>
    </message>
    <message>
      <source>unknown order</source>
      <extracomment>Reason</extracomment>
      <translation>အော်ဒါ မရှိ</translation>
    </message>
    <message>
      <source>wrong account</source>
      <extracomment>Reason</extracomment>
      <translation>အကောင့်မှား</translation>
    </message>
    <message>
      <source>duplicate id</source>
      <extracomment>Reason</extracomment>
      <translation>အမှတ်ထပ်</translation>
    </message>
    <message>
      <source>not tradable</source>
      <extracomment>Reason</extracomment>
      <translation>ရောင်းဝယ်မရ</translation>
    </message>
    <message>
      <source>wrong phase</source>
      <extracomment>Reason</extracomment>
      <translation>အချိန်ပိုင်းမှား</translation>
    </message>
    <message>
      <source>not offered</source>
      <extracomment>Reason</extracomment>
      <translation>မရနိုင်</translation>
    </message>
    <message>
      <source>not permitted</source>
      <extracomment>Reason</extracomment>
      <translation>ခွင့်မပြု</translation>
    </message>
    <message>
      <source>missing contra</source>
      <extracomment>Reason</extracomment>
      <translation>တစ်ဖက်ကုမ္ပဏီ မပါ</translation>
    </message>
    <message>
      <source>bad expiry</source>
      <extracomment>Reason</extracomment>
      <translation>သက်တမ်းမှား</translation>
    </message>
    <message>
      <source>bad quantity</source>
      <extracomment>Reason</extracomment>
      <translation>အရေအတွက်မှား</translation>
    </message>
    <message>
      <source>bad display</source>
      <extracomment>Reason</extracomment>
      <translation>ပြပမာဏမှား</translation>
    </message>
    <message>
      <source>bad tick</source>
      <extracomment>Reason</extracomment>
      <translation>ဈေးဆင့်မှား</translation>
    </message>
    <message>
      <source>outside limits</source>
      <extracomment>Reason</extracomment>
      <translation>ဘောင်ပြင်</translation>
    </message>
    <message>
      <source>not better</source>
      <extracomment>Reason</extracomment>
      <translation>ဈေးမသာ</translation>
    </message>
    <message>
      <source>bad stop</source>
      <extracomment>Reason</extracomment>
      <translation>Stop ဈေးမှား</translation>
    </message>
    <message>
      <source>would trade</source>
      <extracomment>Reason</extracomment>
      <translation>တွဲသွားမည်</translation>
    </message>
    <message>
      <source>insufficient shares</source>
      <extracomment>Reason</extracomment>
      <translation>ရှယ်ယာ မလောက်</translation>
    </message>
    <message>
      <source>insufficient cash</source>
      <extracomment>Reason</extracomment>
      <translation>ငွေ မလောက်</translation>
    </message>
    <message>
      <source>foreign limit</source>
      <extracomment>Reason</extracomment>
      <translation>နိုင်ငံခြားကန့်သတ်</translation>
    </message>
    <message>
      <source>bad setup</source>
      <extracomment>Reason</extracomment>
      <translation>သတ်မှတ်ချက်မှား</translation>
    </message>
    <message>
      <source>equity</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ရှယ်ယာ</translation>
    </message>
    <message>
      <source>government bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>အစိုးရ ငွေချေးစာချုပ်</translation>
    </message>
    <message>
      <source>corporate bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ကုမ္ပဏီ ငွေချေးစာချုပ်</translation>
    </message>
    <message>
      <source>bond etf</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ငွေချေးစာချုပ် ETF</translation>
    </message>
    <message>
      <source>equity fund</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ရှယ်ယာ ရန်ပုံငွေ</translation>
    </message>
    <message>
      <source>warrant</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ဝါရန့်</translation>
    </message>
    <message>
      <source>opening call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>အဖွင့်လေလံချိန်</translation>
    </message>
    <message>
      <source>morning session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>နံနက်ပိုင်း</translation>
    </message>
    <message>
      <source>midday break</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>နေ့လယ်နားချိန်</translation>
    </message>
    <message>
      <source>afternoon call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>မွန်းလွဲ လေလံချိန်</translation>
    </message>
    <message>
      <source>afternoon session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>မွန်းလွဲပိုင်း</translation>
    </message>
    <message>
      <source>closing call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>အပိတ်လေလံချိန်</translation>
    </message>
    <message>
      <source>at the closing price only</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>အပိတ်ဈေးဖြင့်သာ</translation>
    </message>
    <message>
      <source>Trade id</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>အရောင်းအဝယ်အမှတ်</translation>
    </message>
    <message>
      <source>call 1 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၁/၆</translation>
    </message>
    <message>
      <source>call 2 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၂/၆</translation>
    </message>
    <message>
      <source>call 3 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၃/၆</translation>
    </message>
    <message>
      <source>call 4 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၄/၆</translation>
    </message>
    <message>
      <source>call 5 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၅/၆</translation>
    </message>
    <message>
      <source>call 6 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>လေလံ ၆/၆</translation>
    </message>
    <message>
      <source>Base price</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>အခြေခံဈေး</translation>
    </message>
    <message>
      <source>Expected</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>ခန့်မှန်းဈေး</translation>
    </message>
    <message>
      <source>All-share index</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ရှယ်ယာအားလုံး ညွှန်းကိန်း</translation>
    </message>
    <message>
      <source>housekeeping by market operations</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ဈေးကွက်စီမံဌာန ပြင်ဆင်ချိန်</translation>
    </message>
    <message>
      <source>continuous matching</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>စဉ်ဆက်မပြတ် တွဲချိန်</translation>
    </message>
    <message>
      <source>closing price publication</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>အပိတ်ဈေး ထုတ်ပြန်ချိန်</translation>
    </message>
    <message>
      <source>cancellations only</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>ပယ်ဖျက်ရန်သာ</translation>
    </message>
    <message>
      <source>call 1 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၁/၇</translation>
    </message>
    <message>
      <source>call 2 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၂/၇</translation>
    </message>
    <message>
      <source>call 3 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၃/၇</translation>
    </message>
    <message>
      <source>call 4 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၄/၇</translation>
    </message>
    <message>
      <source>call 5 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၅/၇</translation>
    </message>
    <message>
      <source>call 6 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၆/၇</translation>
    </message>
    <message>
      <source>call 7 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>လေလံ ၇/၇</translation>
    </message>
    <message>
      <source>Facsimile reference</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>ဖက်စ် ရည်ညွှန်းအမှတ်</translation>
    </message>
  </context>
</TS>
